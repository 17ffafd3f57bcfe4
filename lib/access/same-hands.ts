import { db } from '@/lib/db/client';
import type { Actor } from './actor';

/** The user themselves, or a key's maker. Null for a key that is nobody's in particular. */
export async function personBehind(actor: Actor): Promise<string | null> {
  if (actor.kind === 'user') return actor.id;
  const key = await db().apiKey.findUnique({ where: { id: actor.id }, select: { makerId: true } });
  return key?.makerId ?? null;
}

/** The IDs under which one person can act: their own, and those of the API keys that they made. */
export async function idsInSameHands(actor: Actor): Promise<string[]> {
  const personId = await personBehind(actor);
  if (personId === null) return [actor.id];
  const keys = await db().apiKey.findMany({ where: { makerId: personId }, select: { id: true } });
  return [personId, ...keys.map(({ id }) => id)];
}
