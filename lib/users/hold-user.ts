import type { Actor } from '@/lib/access/actor';
import { personBehind } from '@/lib/access/same-hands';
import { recordAudit, type AuditEvent } from '@/lib/audit/record-audit';
import { conflict, Refusal } from '@/lib/core/errors';
import { describeGrants } from './describe-grants';
import { getUser } from './get-user';
import { beyond, heldBy } from './grants';
import { holdSide } from './hold-side';
import type { UserView } from './user-view';

interface HeldUser {
  manager: Actor;
  user: UserView;
}

/** A user whom the actor manages, and the actor, both as they stand until the transaction ends. */
export async function holdUser(actor: Actor, id: string): Promise<HeldUser> {
  const manager = await holdSide(actor, (await getUser(actor, id)).clientId);
  return { manager, user: await getUser(manager, id) };
}

export function holdsMoreThan(actor: Actor, user: UserView): boolean {
  return beyond(user.entitlements, heldBy(actor)).length > 0;
}

/** For whatever could hand the actor a user's rights, or bring those rights back into use. */
export async function holdLesserUser(actor: Actor, id: string): Promise<UserView> {
  const { manager, user } = await holdUser(actor, id);
  if (!holdsMoreThan(manager, user)) return user;
  const more = describeGrants(beyond(user.entitlements, heldBy(manager)));
  throw new Refusal(
    'forbidden',
    'holds_more',
    `${user.name} holds more than you do: ${more}. Ask the bank, or an admin who holds as much.`,
  );
}

/** For a way back in, which nobody gives to themselves, even through a key, or to a user who is meant to stay out. */
export async function holdUserToLetIn(actor: Actor, id: string): Promise<UserView> {
  const user = await holdLesserUser(actor, id);
  if (user.id === (await personBehind(actor))) {
    throw new Refusal('forbidden', 'own_sign_in', 'Another admin must do this for you.');
  }
  if (user.status === 'disabled')
    throw conflict('user_disabled', `${user.name} is disabled. Enable them first.`);
  if (user.status === 'client_closed')
    throw conflict('client_closed', `The client of ${user.name} is closed.`);
  return user;
}

export function recordOfUser(
  actor: Actor,
  user: UserView,
  event: Omit<AuditEvent, 'subjectId' | 'clientId'> & { action: `user.${string}` },
): Promise<void> {
  return recordAudit(actor, { ...event, subjectId: user.id, clientId: user.clientId });
}
