import { invariant } from '@/lib/core/errors';
import { db } from './client';
import { sql } from './sql';

/** `currentTime`, for use within a statement. */
export const NOW = sql`coalesce((SELECT sandbox_now FROM bank), clock_timestamp())`;

/**
 * The product's one clock. It is the database's, so that every process agrees, and in a sandbox it is
 * the time last set. Sign-ins, links and retries use real time instead.
 */
export async function currentTime(): Promise<Date> {
  const [row] = await db().$queryRaw<{ now: Date }[]>`SELECT ${NOW} AS now`;
  invariant(row, 'the clock answers');
  return row.now;
}
