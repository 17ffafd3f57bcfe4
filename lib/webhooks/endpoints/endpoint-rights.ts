import type { Actor } from '@/lib/access/actor';
import { hasDuty, mayEverywhere } from '@/lib/access/authorize';
import { personBehind } from '@/lib/access/same-hands';
import { forbidden } from '@/lib/core/errors';
import { dutyToManage } from '@/lib/users/sides';

/** An endpoint hears of every account on its side, those opened later too. */
export function seesAllEvents(actor: Actor): boolean {
  return mayEverywhere(actor, 'view');
}

export function requireAllEvents(actor: Actor): void {
  if (!seesAllEvents(actor))
    throw forbidden('A webhook tells of every account, so this takes the right to view all accounts.');
}

/** Whether the actor may say where a side's events go. Any admin of that side may stop them. */
export function mayDirectEvents(actor: Actor, clientId: string | null): boolean {
  return hasDuty(actor, dutyToManage(clientId)) && seesAllEvents(actor);
}

/** As with an API key, one that the bank sets up for a client is tied to nobody. */
export async function makerFor(actor: Actor, clientId: string | null): Promise<string | null> {
  return actor.clientId === clientId ? personBehind(actor) : null;
}
