import { AsyncLocalStorage } from 'node:async_hooks';
import { PrismaPg } from '@prisma/adapter-pg';
import type pg from 'pg';
import { type Prisma, PrismaClient } from './generated/client';
import { pool } from './pool';
import { isDeadlock } from './postgres-errors';
import { processWide } from './process-wide';

const DEADLOCK_ATTEMPTS = 3;

/** Prisma insists on limits. The longest transaction is the load of the largest file. */
const TRANSACTION_LIMITS = { maxWait: 30_000, timeout: 60 * 60_000 };

const clients = processWide('prisma', () => new WeakMap<pg.Pool, PrismaClient>());
const openTransaction = processWide('transaction', () => new AsyncLocalStorage<Prisma.TransactionClient>());

function prisma(): PrismaClient {
  const client = clients.get(pool()) ?? new PrismaClient({ adapter: new PrismaPg(pool()) });
  clients.set(pool(), client);
  return client;
}

/** The database. Within `transaction`, however deep the call, it is that transaction. */
export function db(): Prisma.TransactionClient {
  return openTransaction.getStore() ?? prisma();
}

export function inTransaction(): boolean {
  return openTransaction.getStore() !== undefined;
}

/**
 * Runs `work` whole or not at all. A call within another joins the outer one, so that use cases compose.
 * After a deadlock the work runs again, so it must have no effect outside the database.
 */
export async function transaction<Result>(work: () => Promise<Result>): Promise<Result> {
  if (inTransaction()) return work();
  for (let attempt = 1; ; attempt++) {
    try {
      return await prisma().$transaction(
        // A Prisma query starts when it is awaited, and that must happen within the scope.
        (client) => openTransaction.run(client, async () => await work()),
        TRANSACTION_LIMITS,
      );
    } catch (error) {
      if (attempt === DEADLOCK_ATTEMPTS || !isDeadlock(error)) throw error;
    }
  }
}
