import { db } from '@/lib/db/client';
import type { Actor } from './actor';

/** The IDs under which one person can act: their own, and those of the API keys that they made. */
export async function idsInSameHands(actor: Actor): Promise<string[]> {
  const key = actor.kind === 'api_key' ? await db().apiKey.findUnique({ where: { id: actor.id } }) : null;
  const personId = key?.makerId ?? actor.id;
  const keys = await db().apiKey.findMany({ where: { makerId: personId }, select: { id: true } });
  return [personId, ...keys.map(({ id }) => id)];
}
