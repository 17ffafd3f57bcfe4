import { secondStepOf } from '@/lib/access/identify-session';
import { getSignInPolicy } from '@/lib/access/sign-in-policy';
import { currentRequest } from '@/lib/core/request-scope';
import { db } from '@/lib/db/client';
import type { SecondFactor, SignInMethod } from '@/lib/db/generated/enums';
import { auditOwn } from './audit-user';

const USER_AGENT_CHARACTERS = 400;

const METHODS: Record<SignInMethod, string> = {
  password: 'with a password',
  single_sign_on: 'by single sign-on',
};
const FACTORS: Record<SecondFactor, string> = {
  app_code: ' and an authenticator code',
  recovery_code: ' and a recovery code',
  provider: " and the provider's second factor",
};

/** Completes a sign-in, in the open transaction. */
export async function admitSession(id: string, secondFactor: SecondFactor | null): Promise<void> {
  const now = new Date();
  const { user, method } = await db().session.update({
    where: { id },
    data: { secondFactor, admittedAt: now, lastSeenAt: now, user: { update: { lastSignInAt: now } } },
    include: { user: true },
  });
  await auditOwn(user, {
    action: 'user.signed_in',
    summary: `Signed in ${METHODS[method]}${secondFactor ? FACTORS[secondFactor] : ''}`,
  });
}

/** Starts a session for a user who has passed the first step, and admits it unless they owe a second. */
export async function openSession(
  userId: string,
  method: SignInMethod,
  secondFactor: SecondFactor | null = null,
): Promise<string> {
  const now = new Date();
  const request = currentRequest();
  const from = { address: request?.address, userAgent: request?.userAgent?.slice(0, USER_AGENT_CHARACTERS) };
  const session = await db().session.create({
    data: { userId, method, secondFactor, ...from, startedAt: now, lastSeenAt: now },
    include: { user: true },
  });
  if (secondStepOf(await getSignInPolicy(), session) === null) await admitSession(session.id, secondFactor);
  return session.id;
}
