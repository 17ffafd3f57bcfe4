import { invariant } from '@/lib/core/errors';
import { db, inTransaction } from '../client';
import { Prisma } from '../generated/client';
import { type Sql, sql } from '../sql';
import { copierFor, type CopyValue } from './copy-rows';

/** A column's SQL type, and how to take its value from a row. */
export type StagingColumns<Row> = Record<string, [type: string, value: (row: Row) => CopyValue]>;

export interface StagingTable<Row> {
  /** The table's name, for use in SQL. */
  name: Sql;
  append(rows: readonly Row[]): Promise<void>;
  /** Call once it is full: Postgres gathers no statistics on a temporary table unless asked. */
  analyze(): Promise<void>;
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
  await db().$executeRaw`CREATE TEMP TABLE ${name} (${Prisma.raw(definitions.join(', '))}) ON COMMIT DROP`;
  const readers = Object.entries(columns).map(([column, [, read]]) => [column, read] as const);
  const copy = await copierFor(tableName, Object.fromEntries(readers));

  return {
    name,
    append: (rows) => copy((writer) => writer.write(rows)),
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
