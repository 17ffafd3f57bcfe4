import { AsyncLocalStorage } from 'node:async_hooks';
import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { invariant } from '@/lib/core/errors';
import { processWide } from '@/lib/core/process-wide';
import { type Prisma, PrismaClient } from './generated/client';
import { pool } from './pool';
import { isDeadlock } from './postgres-errors';

const DEADLOCK_ATTEMPTS = 3;

/** Prisma insists on limits. The longest transaction is the load of the largest file. */
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 60 * 60_000 };

interface OpenTransaction {
  client: Prisma.TransactionClient;
  gathered: Map<string, { items: unknown[]; finish(): Promise<void> }>;
}

const clients = processWide('prisma', () => new WeakMap<pg.Pool, PrismaClient>());
const openTransaction = processWide('transaction', () => new AsyncLocalStorage<OpenTransaction>());

function prisma(): PrismaClient {
  const client = clients.get(pool()) ?? new PrismaClient({ adapter: new PrismaPg(pool()) });
  clients.set(pool(), client);
  return client;
}

/** The database. Within `transaction`, however deep the call, it is that transaction. */
export function db(): Prisma.TransactionClient {
  return openTransaction.getStore()?.client ?? prisma();
}

export function inTransaction(): boolean {
  return openTransaction.getStore() !== undefined;
}

/**
 * A list that lasts as long as the open transaction. `finish` is given it as the last step before the
 * commit, so that any lock which it takes is held for the shortest time.
 */
export function gatherUntilCommit<Item>(name: string, finish: (items: Item[]) => Promise<void>): Item[] {
  const open = openTransaction.getStore();
  invariant(open, `${name} are gathered within a transaction`);
  const items = (open.gathered.get(name)?.items ?? []) as Item[];
  open.gathered.set(name, { items, finish: () => finish(items) });
  return items;
}

function runWithin<Result>(client: Prisma.TransactionClient, work: () => Promise<Result>): Promise<Result> {
  const open: OpenTransaction = { client, gathered: new Map() };
  return openTransaction.run(open, async () => {
    const result = await work();
    for (const list of open.gathered.values()) await list.finish();
    return result;
  });
}

/**
 * Runs `work` whole or not at all. A call within another joins the outer one, so that use cases compose.
 * After a deadlock the work runs again, so it must have no effect outside the database.
 */
export async function transaction<Result>(work: () => Promise<Result>): Promise<Result> {
  if (inTransaction()) return work();
  for (let attempt = 1; ; attempt++) {
    try {
      return await prisma().$transaction((client) => runWithin(client, work), TRANSACTION_LIMITS);
    } catch (error) {
      if (attempt === DEADLOCK_ATTEMPTS || !isDeadlock(error)) throw error;
    }
  }
}
