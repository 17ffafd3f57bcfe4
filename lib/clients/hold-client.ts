import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { conflict } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { Client } from '@/lib/db/generated/client';
import { findClient } from './find-client';

/** Taken before any of their accounts, and in one order. */
export async function lockClients(ids: readonly string[]): Promise<void> {
  await db().$executeRaw`SELECT FROM clients WHERE id = ANY(${ids}::uuid[]) ORDER BY id FOR NO KEY UPDATE`;
}

/** A client, for the bank to change. It cannot be closed, or gain an account, until the transaction ends. */
export async function holdClient(actor: Actor, id: string): Promise<Client> {
  requireDuty(actor, 'manage_clients');
  await lockClients([asUuid(id)]);
  return findClient(actor, id);
}

export async function holdOpenClient(actor: Actor, id: string): Promise<Client> {
  const client = await holdClient(actor, id);
  if (client.closedAt) throw conflict('client_closed', `${client.name} is closed. Reopen the client first.`);
  return client;
}
