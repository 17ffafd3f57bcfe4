import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { actorFor } from '@/lib/access/identify';
import { forbidden } from '@/lib/core/errors';
import { lockName } from '@/lib/db/locks';
import { dutyToManage } from './sides';
import { THE_BANK } from './vocabulary';

/**
 * Changes to one side's users and keys take turns. Returns the actor as they stand once it is their turn,
 * since the change before theirs may have taken their rights away.
 */
export async function holdSide(actor: Actor, clientId: string | null): Promise<Actor> {
  requireDuty(actor, dutyToManage(clientId));
  await lockName(`access:${clientId ?? THE_BANK}`);
  const manager = await actorFor(actor.kind, actor.id);
  if (!manager) throw forbidden('Your access has just been withdrawn.');
  requireDuty(manager, dutyToManage(clientId));
  return manager;
}
