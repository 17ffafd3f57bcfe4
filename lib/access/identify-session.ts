import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { Session, User } from '@/lib/db/generated/client';
import type { Actor } from './actor';
import { actorForUser } from './identify';
import {
  getSignInPolicy,
  isTooLateForCode,
  mayUsePassword,
  needsSecondFactor,
  type SignInPolicy,
  timeOutOf,
} from './sign-in-policy';

export type SessionWithUser = Session & { user: User };

/** What a person must still do before they are signed in. */
export type SecondStep = 'code' | 'enrolment';

export function secondStepOf(
  policy: SignInPolicy,
  { secondFactor, user }: SessionWithUser,
): SecondStep | null {
  if (secondFactor !== null) return null;
  if (user.totpEnabledAt !== null) return 'code';
  return needsSecondFactor(policy, user.role) ? 'enrolment' : null;
}

/** Worked out afresh each time, so that a stricter policy reaches those who are already signed in. */
export function standingOf(
  policy: SignInPolicy,
  session: SessionWithUser,
): SecondStep | 'signed_in' | 'over' {
  if (session.endedAt !== null || session.user.disabledAt !== null) return 'over';
  if (timeOutOf(policy, session) <= new Date()) return 'over';
  if (session.method === 'password' && !mayUsePassword(policy, session.user.role)) return 'over';
  const step = secondStepOf(policy, session);
  if (step === 'code' && isTooLateForCode(session)) return 'over';
  // A sign-in that was left half done does not finish by itself when the policy is eased.
  return step ?? (session.admittedAt === null ? 'over' : 'signed_in');
}

export async function findSession(
  sessionId: string,
): Promise<(SessionWithUser & { standing: ReturnType<typeof standingOf> }) | null> {
  const session = await db().session.findUnique({
    where: { id: asUuid(sessionId) },
    include: { user: true },
  });
  return session && { ...session, standing: standingOf(await getSignInPolicy(), session) };
}

/**
 * Asked on every request, so that a sign-out, a time-out or a change of rights takes effect at once.
 * It does not put off the idle time-out, since pages also make requests with nobody there.
 */
export async function actorForSession(sessionId: string): Promise<Actor | null> {
  const session = await findSession(sessionId);
  const actor = session?.standing === 'signed_in' ? await actorForUser(session.userId) : null;
  return actor && { ...actor, sessionId };
}
