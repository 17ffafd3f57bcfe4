import { log } from '@/lib/core/log';
import { pool } from '@/lib/db/pool';
import { type Sql, sql } from '@/lib/db/sql';
import { Prisma } from '@/lib/db/generated/client';
import type { QueryRow } from '../report';

const BATCH_ROWS = 1000;

const AS_TEXT = { getTypeParser: () => (text: string) => text };

/**
 * The database as it stood at one moment, so that totals agree with rows. Unlike a `transaction`, it can
 * outlast the call that opened it, as a download must.
 */
export interface Snapshot {
  read(query: Sql): Promise<QueryRow[]>;
  /** At most once for a snapshot. */
  readInBatches(query: Sql): AsyncGenerator<QueryRow[]>;
  /** Gives the connection back. It never fails, and may be called again. */
  close(): Promise<void>;
}

export async function openSnapshot(): Promise<Snapshot> {
  const connection = await pool().connect();
  // The pool does not listen to a connection that it has lent, and an unheard error would end the process.
  const noteLoss = (error: Error): void =>
    log.warn({ reason: error.message }, 'A report lost its connection');
  connection.on('error', noteLoss);
  let closing: Promise<void> | undefined;

  async function read({ text, values }: Sql): Promise<QueryRow[]> {
    if (closing) throw new Error('The report was broken off before its last row.');
    return (await connection.query<QueryRow>({ text, values, types: AS_TEXT })).rows;
  }

  async function* readInBatches(query: Sql): AsyncGenerator<QueryRow[]> {
    await read(sql`DECLARE report_rows NO SCROLL CURSOR FOR ${query}`);
    let rows: QueryRow[];
    do {
      rows = await read(Prisma.raw(`FETCH ${BATCH_ROWS} FROM report_rows`));
      yield rows;
    } while (rows.length === BATCH_ROWS);
  }

  async function release(): Promise<void> {
    const isBroken = await connection.query('ROLLBACK').then(
      () => false,
      () => true,
    );
    connection.off('error', noteLoss).release(isBroken);
  }
  const close = (): Promise<void> => (closing ??= release());

  try {
    await read(sql`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY`);
  } catch (error) {
    await close();
    throw error;
  }
  return { read, readInBatches, close };
}
