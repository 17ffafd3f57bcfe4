import { asUuid } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import type { Actor } from './actor';
import { actorForUser } from './identify';

const MINUTE_MILLISECONDS = 60_000;

/** Asked on every request, so that a sign-out, a time-out or a change of rights takes effect at once. */
export async function actorForSession(sessionId: string): Promise<Actor | null> {
  const minutesAgo = (minutes: number): Date => new Date(Date.now() - minutes * MINUTE_MILLISECONDS);
  const session = await db().session.findFirst({
    where: {
      id: asUuid(sessionId),
      endedAt: null,
      lastSeenAt: { gt: minutesAgo(30) },
      startedAt: { gt: minutesAgo(LIMITS.sessionMaximumHours * 60) },
    },
  });
  if (!session) return null;
  if (session.lastSeenAt < minutesAgo(1)) {
    await db().session.update({ where: { id: session.id }, data: { lastSeenAt: new Date() } });
  }
  return actorForUser(session.userId);
}
