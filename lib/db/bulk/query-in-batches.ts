import { randomUUID } from 'node:crypto';
import { invariant } from '@/lib/core/errors';
import { db, inTransaction } from '../client';
import { Prisma } from '../generated/client';
import type { Sql } from '../sql';

const BATCH_ROWS = 5000;

/** Reads a result of any size a batch at a time. Other statements may run between the batches. */
export async function* queryInBatches<Row>(query: Sql): AsyncGenerator<Row[]> {
  invariant(inTransaction(), 'a cursor is opened within a transaction');
  const cursor = `cursor_${randomUUID().replaceAll('-', '')}`;
  await db().$executeRaw`DECLARE ${Prisma.raw(cursor)} NO SCROLL CURSOR FOR ${query}`;
  let rows: Row[];
  do {
    rows = await db().$queryRaw<Row[]>(Prisma.raw(`FETCH ${BATCH_ROWS} FROM ${cursor}`));
    if (rows.length > 0) yield rows;
  } while (rows.length === BATCH_ROWS);
  await db().$executeRaw`CLOSE ${Prisma.raw(cursor)}`;
}
