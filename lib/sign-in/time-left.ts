import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { getSignInPolicy, timeOutOf } from '@/lib/access/sign-in-policy';
import { db } from '@/lib/db/client';
import { ownSessionId } from './own-session';

export const timeLeftSchema = z.object({
  secondsLeft: z.int(),
  renewable: z.boolean().describe('False when it is the absolute time-out that comes next.'),
});
export type TimeLeft = z.infer<typeof timeLeftSchema>;

export async function getTimeLeft(actor: Actor): Promise<TimeLeft> {
  const session = await db().session.findUniqueOrThrow({ where: { id: ownSessionId(actor) } });
  const policy = await getSignInPolicy();
  const endsAt = timeOutOf(policy, session);
  return {
    secondsLeft: Math.ceil((endsAt.getTime() - Date.now()) / 1000),
    renewable: timeOutOf(policy, { ...session, lastSeenAt: endsAt }) > endsAt,
  };
}

/** The only thing that puts off the idle time-out. Pages ask for it when a person opens or touches them. */
export async function noteActivity(actor: Actor): Promise<TimeLeft> {
  await db().session.update({ where: { id: ownSessionId(actor) }, data: { lastSeenAt: new Date() } });
  return getTimeLeft(actor);
}
