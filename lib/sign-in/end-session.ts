import type { Actor } from '@/lib/access/actor';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { auditOwn } from './audit-user';
import { endSessionsOf } from './end-sessions';
import { ownSessionId } from './own-session';

export function endSession(sessionId: string, summary = 'Signed out'): Promise<void> {
  return transaction(async () => {
    const ended = await db().session.updateManyAndReturn({
      where: { id: sessionId, endedAt: null },
      data: { endedAt: new Date(), offeredTotpSecret: null },
      select: { user: true },
    });
    for (const { user } of ended) await auditOwn(user, { action: 'user.signed_out', summary });
  });
}

export async function endOwnSession(actor: Actor, id: string): Promise<void> {
  const current = ownSessionId(actor);
  const session = await db().session.findFirst({ where: { id: asUuid(id), userId: actor.id } });
  if (!session) throw notFound('sign-in');
  await endSession(session.id, session.id === current ? 'Signed out' : 'Signed out another browser');
}

export function signOutEverywhere(actor: Actor): Promise<void> {
  return transaction(async () => {
    ownSessionId(actor);
    await endSessionsOf(actor.id);
    await auditOwn(actor, { action: 'user.signed_out', summary: 'Signed out everywhere' });
  });
}
