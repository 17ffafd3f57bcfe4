import type { Actor } from '@/lib/access/actor';
import { findSession, type SecondStep, type SessionWithUser } from '@/lib/access/identify-session';
import { forbidden, Refusal } from '@/lib/core/errors';

/** Refuses an API key, which has no sign-in. */
export function ownSessionId({ sessionId }: Actor): string {
  if (sessionId === undefined) throw forbidden('This is for a person who has signed in, not for an API key.');
  return sessionId;
}

export async function sessionOwing(step: SecondStep, sessionId: string): Promise<SessionWithUser> {
  const session = await findSession(sessionId);
  if (session?.standing === step) return session;
  throw new Refusal('unauthenticated', 'unauthenticated', 'This sign-in has ended. Start again.');
}
