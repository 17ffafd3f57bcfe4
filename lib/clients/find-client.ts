import type { Actor } from '@/lib/access/actor';
import { invalid, notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { Client } from '@/lib/db/generated/client';

/** The client that a request is about: the actor's own, or the one that the bank names. */
export async function findClient(actor: Actor, clientId: string | undefined): Promise<Client> {
  const id = clientId ?? actor.clientId;
  if (id === null) throw invalid('clientId', 'Say which client this is for.');
  const client = await db().client.findUnique({ where: { id: asUuid(id) } });
  if (!client || client.id !== (actor.clientId ?? client.id)) throw notFound('client');
  return client;
}
