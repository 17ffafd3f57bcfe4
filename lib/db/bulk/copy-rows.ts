import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { setImmediate as endOfTurn } from 'node:timers/promises';
import type pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { invariant } from '@/lib/core/errors';
import { db, inTransaction } from '../client';
import { connectionTo } from '../pool';

export type CopyValue = string | number | boolean | Uint8Array | null;

/** How to take each column's value from a row. */
export type CopyColumns<Row> = Record<string, (row: Row) => CopyValue>;

export interface RowWriter<Row> {
  /** Returns once the rows are on their way, so that Postgres stores them while the caller makes the next. */
  write(rows: readonly Row[]): Promise<void>;
  /** Waits until all are stored. From a write until a flush, the transaction can run nothing else. */
  flush(): Promise<void>;
}

const ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const NEEDS_ESCAPE = /[\\\t\n\r]/;
const EVERY_ESCAPE = new RegExp(NEEDS_ESCAPE, 'g');

function copyText(value: CopyValue): string {
  if (value === null) return '\\N';
  if (value instanceof Uint8Array) return `\\\\x${Buffer.from(value).toString('hex')}`;
  if (typeof value !== 'string') return String(value);
  return NEEDS_ESCAPE.test(value)
    ? value.replace(EVERY_ESCAPE, (character) => ESCAPES[character] ?? character)
    : value;
}

function copyLines<Row>(rows: readonly Row[], readers: readonly ((row: Row) => CopyValue)[]): string {
  return rows.map((row) => `${readers.map((read) => copyText(read(row))).join('\t')}\n`).join('');
}

async function transactionConnection(): Promise<pg.ClientBase> {
  invariant(inTransaction(), 'rows are copied within a transaction');
  const [backend] = await db().$queryRaw<{ pid: number }[]>`SELECT pg_backend_pid() AS pid`;
  invariant(backend, 'a connection has a backend');
  return connectionTo(backend.pid);
}

function writerFor<Row>(connection: pg.ClientBase, table: string, columns: CopyColumns<Row>): RowWriter<Row> {
  const statement = `COPY ${table} (${Object.keys(columns).join()}) FROM STDIN`;
  const readers = Object.values(columns);
  let copy: { input: PassThrough; stored: Promise<void> } | undefined;

  function begin(): NonNullable<typeof copy> {
    const input = new PassThrough();
    const stored = pipeline(input, connection.query(copyFrom(statement)));
    // A failure may come while nobody waits. The next write or flush reports it.
    stored.catch(() => undefined);
    return { input, stored };
  }

  return {
    async write(rows) {
      if (rows.length === 0) return;
      const { input, stored } = (copy ??= begin());
      if (!input.write(copyLines(rows, readers))) await Promise.race([once(input, 'drain'), stored]);
      // A socket with room takes the rows at once, and this process's other work would never get its turn.
      await endOfTurn();
    },
    async flush() {
      const ending = copy;
      copy = undefined;
      ending?.input.end();
      await ending?.stored;
    },
  };
}

/** Lends a writer to `work`. Its rows are stored, or its failure thrown, before the answer. */
export type RowCopier<Row> = (work: (writer: RowWriter<Row>) => Promise<void>) => Promise<void>;

/** Adds rows to a table through COPY, on the open transaction's own connection. */
export async function copierFor<Row>(table: string, columns: CopyColumns<Row>): Promise<RowCopier<Row>> {
  const writer = writerFor(await transactionConnection(), table, columns);
  return (work) => work(writer).finally(() => writer.flush());
}
