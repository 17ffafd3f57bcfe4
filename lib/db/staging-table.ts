import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { from as copyFrom } from 'pg-copy-streams';
import { invariant } from '@/lib/core/errors';
import { db, inTransaction } from './client';
import { Prisma } from './generated/client';
import { connectionTo } from './pool';
import { type Sql, sql } from './sql';

type CopyValue = string | number | boolean | Uint8Array | null;

/** A column's SQL type, and how to take its value from a row. */
export type StagingColumns<Row> = Record<string, [type: string, value: (row: Row) => CopyValue]>;

export interface StagingTable<Row> {
  /** The table's name, for use in SQL. */
  name: Sql;
  append(rows: readonly Row[]): Promise<void>;
  /** Call once it is full: Postgres gathers no statistics on a temporary table unless asked. */
  analyze(): Promise<void>;
}

const COPY_ESCAPES: Record<string, string> = { '\\': '\\\\', '\t': '\\t', '\n': '\\n', '\r': '\\r' };
const NEEDS_ESCAPE = /[\\\t\n\r]/g;

function copyText(value: CopyValue): string {
  if (value === null) return '\\N';
  if (value instanceof Uint8Array) return `\\\\x${Buffer.from(value).toString('hex')}`;
  if (typeof value !== 'string') return String(value);
  return value.replace(NEEDS_ESCAPE, (character) => COPY_ESCAPES[character] ?? character);
}

/** One transaction can run a bulk step twice, so a table of the same name gives way. */
async function claimName(name: string): Promise<Sql> {
  invariant(inTransaction(), 'a staging table is made within a transaction');
  await db().$executeRaw`DROP TABLE IF EXISTS pg_temp.${Prisma.raw(name)}`;
  return Prisma.raw(name);
}

/** A temporary table, filled through COPY on the open transaction's own connection. */
export async function createStagingTable<Row>(
  tableName: string,
  columns: StagingColumns<Row>,
): Promise<StagingTable<Row>> {
  const name = await claimName(tableName);
  const definitions = Object.entries(columns).map(([column, [type]]) => `${column} ${type}`);
  const readers = Object.values(columns).map(([, value]) => value);
  await db().$executeRaw`CREATE TEMP TABLE ${name} (${Prisma.raw(definitions.join(', '))}) ON COMMIT DROP`;

  const [backend] = await db().$queryRaw<{ pid: number }[]>`SELECT pg_backend_pid() AS pid`;
  invariant(backend, 'a connection has a backend');
  const connection = connectionTo(backend.pid);

  return {
    name,
    async append(rows) {
      if (rows.length === 0) return;
      const text = rows.map((row) => `${readers.map((read) => copyText(read(row))).join('\t')}\n`).join('');
      await pipeline(Readable.from([text]), connection.query(copyFrom(`COPY ${tableName} FROM STDIN`)));
    },
    async analyze() {
      await db().$executeRaw`ANALYZE ${name}`;
    },
  };
}

/** Keeps a query's result in a temporary table, for the statements that follow. */
export async function stageQuery(tableName: string, query: Sql): Promise<Sql> {
  const name = await claimName(tableName);
  await db().$executeRaw(sql`CREATE TEMP TABLE ${name} ON COMMIT DROP AS ${query}`);
  await db().$executeRaw`ANALYZE ${name}`;
  return name;
}
