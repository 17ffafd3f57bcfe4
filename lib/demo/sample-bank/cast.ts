import type { Actor } from '@/lib/access/actor';
import { actorForUser } from '@/lib/access/identify';
import { conflict } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import type { SampleUser } from './clients';

/** The sample bank's people work through the same use cases, with the same rights, as anyone else. */
export async function actAs({ name, email }: SampleUser): Promise<Actor> {
  const user = await db().user.findUnique({ where: { email }, select: { id: true } });
  const actor = user && (await actorForUser(user.id));
  if (!actor) throw conflict('sample_user_missing', `The demo needs its ${name}, who is no longer a user.`);
  return actor;
}

export type Cast = typeof actAs;

/** Looks each person up once, for a run of work in which nobody's rights change. */
export function assembleCast(): Cast {
  const actors = new Map<string, Actor>();
  return async (user) => {
    const actor = actors.get(user.email) ?? (await actAs(user));
    actors.set(user.email, actor);
    return actor;
  };
}
