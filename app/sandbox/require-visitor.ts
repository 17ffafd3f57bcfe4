import type { Actor } from '@/lib/access/actor';
import { signedInActor } from '@/lib/auth/session';
import { Refusal } from '@/lib/core/errors';

/** Refuses where a page would redirect, since the banner shows its answers in a toast. */
export async function requireVisitor(): Promise<Actor> {
  const actor = await signedInActor();
  if (actor) return actor;
  throw new Refusal('unauthenticated', 'unauthenticated', 'You have been signed out. Sign in again first.');
}
