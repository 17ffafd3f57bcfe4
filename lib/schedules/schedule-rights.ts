import type { Actor } from '@/lib/access/actor';
import { accountScope, hasDuty, mayEverywhere } from '@/lib/access/authorize';
import { forbidden } from '@/lib/core/errors';
import type { Prisma, Schedule } from '@/lib/db/generated/client';
import { mayOrder } from '@/lib/downloads/download-rights';

/** A person sees their own schedules, and those that cover only accounts on which they may run reports. */
export function scheduleScope(actor: Actor): Prisma.ScheduleWhereInput {
  const accountId = accountScope(actor, 'run_reports');
  if (accountId === undefined) return {};
  if (mayEverywhere(actor, 'run_reports') || accountId.in.length === actor.accounts.size)
    return { clientId: actor.clientId };
  return { clientId: actor.clientId, OR: [{ ownerId: actor.id }, { accountId }] };
}

export function mayChange(actor: Actor, { ownerId }: Schedule): boolean {
  return mayOrder(actor) && (ownerId === actor.id || hasDuty(actor, 'manage_client_access'));
}

export function requireMayChange(actor: Actor, schedule: Schedule): void {
  if (!mayChange(actor, schedule)) throw forbidden('Only its owner or an admin can change a schedule.');
}
