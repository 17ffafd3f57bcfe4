import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { dutyToView } from './sides';
import { USER_DETAILS, type UserView, viewerOf } from './user-view';

export async function getUser(actor: Actor, id: string): Promise<UserView> {
  const user = await db().user.findFirst({
    where: { id: asUuid(id), clientId: actor.clientId ?? undefined },
    include: USER_DETAILS,
  });
  if (!user) throw notFound('user');
  requireDuty(actor, dutyToView(user.clientId));
  return (await viewerOf([user]))(user);
}
