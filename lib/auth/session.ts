import { headers } from 'next/headers';
import { redirect } from 'next/navigation';
import { connection } from 'next/server';
import { cache } from 'react';
import type { Actor } from '@/lib/access/actor';
import { actorForSession } from '@/lib/access/identify-session';
import { auth } from './next-auth';
import { REQUESTED_PATH_HEADER, signInPathFor } from './return-path';

export const signedInActor = cache(async (): Promise<Actor | null> => {
  await connection();
  const sessionId = (await auth())?.sessionId;
  return sessionId ? actorForSession(sessionId) : null;
});

/** Every page calls this for itself: a layout does not run again when only its page changes. */
export async function requireActor(): Promise<Actor> {
  return (await signedInActor()) ?? redirect(signInPathFor((await headers()).get(REQUESTED_PATH_HEADER)));
}
