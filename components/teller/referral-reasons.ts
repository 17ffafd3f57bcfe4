import { REASON_LABELS } from '@/lib/exceptions/vocabulary';
import type { ReferralReason } from '@/lib/teller/verify-check';

const LABELS: Record<ReferralReason, string> = {
  ...REASON_LABELS,
  duplicate_paid: 'Already paid or presented',
  payee_unreadable: 'This account needs the payee',
  reverse_review: 'The client reviews checks of this size',
  not_covered: 'Positive Pay does not cover this account',
};

export function describeReferral(reasons: readonly ReferralReason[]): string {
  return reasons.map((reason) => LABELS[reason]).join('; ');
}
