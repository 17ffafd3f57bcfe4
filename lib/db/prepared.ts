import { createHash } from 'node:crypto';
import { db, inTransaction } from './client';
import { pool } from './pool';
import { type Sql, sql } from './sql';

const namesByText = new Map<string, string>();

/** The web build and the command line share a pool, so a name must follow from its text alone. */
function nameOf(text: string): string {
  const name = namesByText.get(text) ?? createHash('sha256').update(text).digest('base64url');
  namesByText.set(text, name);
  return name;
}

/**
 * For the few statements that run on every call, where Prisma's work and Postgres's planning would cost
 * more than the statement. A connection keeps each text for good, so only its values may vary.
 * Rows come as JSON: an instant is ISO text, and a `bigint` should be cast to text.
 */
export async function queryPrepared<Row>(query: Sql): Promise<Row[]> {
  const statement = sql`WITH answer AS (${query}) SELECT to_json(answer) AS json FROM answer`;
  const { text, values } = statement;
  const rows = inTransaction()
    ? await db().$queryRaw<{ json: Row }[]>(statement)
    : (await pool().query<{ json: Row }>({ name: nameOf(text), text, values })).rows;
  return rows.map(({ json }) => json);
}
