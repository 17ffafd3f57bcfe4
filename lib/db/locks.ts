import { invariant } from '@/lib/core/errors';
import { db, inTransaction } from './client';

/** Waits until no other transaction holds this name, and holds it until this one ends. */
export async function lockName(name: string): Promise<void> {
  invariant(inTransaction(), 'a lock is taken within a transaction');
  await db().$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}

/**
 * Whatever reads an account's checks in order to change them holds the account first. Taking the locks
 * in one order keeps two files from waiting on each other.
 */
export async function lockAccounts(accountIds: readonly string[]): Promise<void> {
  invariant(inTransaction(), 'a lock is taken within a transaction');
  await db().$executeRaw`
    SELECT FROM accounts WHERE id = ANY(${accountIds}::uuid[]) ORDER BY id FOR NO KEY UPDATE`;
}

export async function tryLockAccount(accountId: string): Promise<boolean> {
  invariant(inTransaction(), 'a lock is taken within a transaction');
  const locked = await db().$executeRaw`
    SELECT FROM accounts WHERE id = ${accountId}::uuid FOR NO KEY UPDATE SKIP LOCKED`;
  return locked === 1;
}
