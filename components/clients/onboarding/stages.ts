import { hrefWith } from '@/components/page/href-with';
import type { Search } from '@/components/page/signed-in-page';

export const STAGE_LABELS = {
  client: 'Client',
  accounts: 'Accounts',
  mapping: 'File format',
  trial: 'Trial upload',
  admin: 'First admin',
  done: 'Done',
};
export type Stage = keyof typeof STAGE_LABELS;

export const STAGES = Object.keys(STAGE_LABELS) as Stage[];

export function stepHref(clientId: string, step: Stage, more: Search = {}): string {
  return hrefWith(`/clients/${clientId}/onboarding`, { step }, more);
}

export function wizardHref(clientId: string, draft?: string): string {
  return hrefWith(`/clients/${clientId}/onboarding/mapping`, { draft }, {});
}
