import type { Actor } from '@/lib/access/actor';
import { accountScope, hasDuty, may, maySomewhere } from '@/lib/access/authorize';
import { forbidden } from '@/lib/core/errors';
import type { Prisma } from '@/lib/db/generated/client';

/** An auditor runs any report, but leaves no marks, layouts or schedules behind. */
export function mayOrder(actor: Actor): boolean {
  return actor.clientId === null ? hasDuty(actor, 'manage_clients') : maySomewhere(actor, 'run_reports');
}

export function requireMayOrder(actor: Actor): void {
  if (!mayOrder(actor))
    throw forbidden('You are not entitled to make extracts, or to change layouts and schedules.');
}

/** The downloads that draw on no account on which the actor may not run reports. */
export function downloadScope(actor: Actor): Prisma.StoredDownloadWhereInput {
  if (accountScope(actor, 'run_reports') === undefined) return {};
  const barred = [...actor.accounts.keys()].filter((id) => !may(actor, 'run_reports', id));
  return { clientId: actor.clientId, NOT: { accountIds: { hasSome: barred } } };
}
