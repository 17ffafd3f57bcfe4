import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { connection } from 'next/server';
import { cache } from 'react';
import type { Actor } from '@/lib/access/actor';
import { actorForSession, findSession, type SecondStep } from '@/lib/access/identify-session';
import { auth } from './next-auth';
import { REQUESTED_PATH_HEADER, signInPathFor } from './return-path';

/** What the browser's cookie names. The session may be over, or only half signed in. */
export const cookieSessionId = cache(async (): Promise<string> => {
  await connection();
  return (await auth())?.sessionId ?? '';
});

export const signedInActor = cache(async (): Promise<Actor | null> => {
  const sessionId = await cookieSessionId();
  return sessionId ? actorForSession(sessionId) : null;
});

export async function secondStepOwed(): Promise<SecondStep | null> {
  const standing = (await findSession(await cookieSessionId()))?.standing;
  return standing === 'code' || standing === 'enrolment' ? standing : null;
}

/** Every page calls this for itself: a layout does not run again when only its page changes. */
export async function requireActor(): Promise<Actor> {
  const actor = await signedInActor();
  if (actor) return actor;
  const requested = (await headers()).get(REQUESTED_PATH_HEADER);
  redirect(signInPathFor(requested, (await secondStepOwed()) ? '/second-step' : ''));
}
