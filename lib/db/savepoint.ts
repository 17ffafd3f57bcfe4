import { invariant } from '@/lib/core/errors';
import { db, inTransaction } from './client';

/** Undoes the work if it throws, and lets the transaction go on. Audit entries are not undone: record them after. */
export async function withSavepoint<Result>(work: () => Promise<Result>): Promise<Result> {
  invariant(inTransaction(), 'a savepoint is set within a transaction');
  await db().$executeRaw`SAVEPOINT attempt`;
  try {
    return await work();
  } catch (error) {
    await db().$executeRaw`ROLLBACK TO SAVEPOINT attempt`;
    throw error;
  } finally {
    await db().$executeRaw`RELEASE SAVEPOINT attempt`;
  }
}
