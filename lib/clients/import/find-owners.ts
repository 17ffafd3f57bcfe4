import type { Actor } from '@/lib/access/actor';
import { createClient } from '@/lib/clients/create-client';
import { holdOpenClient, lockClients } from '@/lib/clients/hold-client';
import { nameSchema } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import type { Client } from '@/lib/db/generated/client';
import type { ProblemLog } from '@/lib/formats/problem-log';
import { Failure } from '@/lib/formats/values/failure';
import { type AccountRow, logCell } from './read-account-rows';

/** The client whose account a row is. One without an ID does not exist yet. */
export interface Owner {
  id: string | null;
  name: string;
}

type Finder = (name: string | undefined) => Owner | Failure;

function keyOf(name: string): string {
  return name.toLowerCase().replace(/\s+/g, ' ');
}

function onlyClient({ id, name }: Client): Finder {
  const owner = { id, name };
  return (given = name) =>
    keyOf(given) === keyOf(name)
      ? owner
      : new Failure(
          'other_client',
          `This import is for ${name}. Import several clients from the list of clients.`,
        );
}

function ownerAmong(namesakes: readonly Client[]): Owner | Failure {
  const [open, ...others] = namesakes.filter(({ closedAt }) => closedAt === null);
  if (!open) return new Failure('client_closed', 'This client is closed. Reopen it first.');
  if (others.length > 0)
    return new Failure(
      'ambiguous_client',
      "Several clients have this name. Import from the right one's page.",
    );
  return { id: open.id, name: open.name };
}

async function clientsByName(rows: readonly AccountRow[], createClients: boolean): Promise<Finder> {
  const named = new Set(rows.map(({ cells }) => keyOf(cells.client ?? '')));
  const all = await db().client.findMany({ select: { id: true, name: true } });
  const ids = all.filter(({ name }) => named.has(keyOf(name))).map(({ id }) => id);
  await lockClients(ids);
  const namesakes = new Map<string, Client[]>();
  for (const client of await db().client.findMany({ where: { id: { in: ids } } }))
    namesakes.set(keyOf(client.name), [...(namesakes.get(keyOf(client.name)) ?? []), client]);
  const owners = new Map([...namesakes].map(([key, clients]) => [key, ownerAmong(clients)]));

  return (name) => {
    if (!name) return new Failure('missing_value', 'Every account needs this.');
    const known = owners.get(keyOf(name));
    if (known) return known;
    if (!createClients)
      return new Failure(
        'unknown_client',
        'No client has this name. Correct it, or choose to add new clients.',
      );
    const [issue] = nameSchema.safeParse(name).error?.issues ?? [];
    const owner = issue ? new Failure('invalid_value', issue.message) : { id: null, name };
    owners.set(keyOf(name), owner);
    return owner;
  };
}

/** Holds the clients that the rows belong to. Rows of one client share one `Owner`, and a row at fault has none. */
export async function findOwners(
  actor: Actor,
  rows: readonly AccountRow[],
  { clientId, createClients = false }: { clientId?: string; createClients?: boolean },
  log: ProblemLog,
): Promise<Map<AccountRow, Owner>> {
  const find = clientId
    ? onlyClient(await holdOpenClient(actor, clientId))
    : await clientsByName(rows, createClients);
  const owners = new Map<AccountRow, Owner>();
  for (const row of rows) {
    const owner = find(row.cells.client);
    if (owner instanceof Failure) logCell(log, row, 'client', owner.code, owner.message);
    else owners.set(row, owner);
  }
  return owners;
}

/** Creates the clients that do not exist yet, which gives their owners IDs. Returns their names. */
export async function createNewOwners(actor: Actor, owners: Iterable<Owner>): Promise<string[]> {
  const fresh = [...new Set(owners)].filter(({ id }) => id === null);
  for (const owner of fresh) owner.id = (await createClient(actor, { name: owner.name })).id;
  return fresh.map(({ name }) => name);
}
