import pg from 'pg';
import type { Manifest, Table } from './format';

const OURS = `relnamespace = current_schema()::regnamespace
  AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_class'::regclass AND objid = pg_class.oid AND deptype = 'e')`;

/** Read from the catalog, so that a new table cannot be forgotten. Prisma's own is the manifest's migrations. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    SELECT relname AS name, array_agg(attname::text ORDER BY attnum) AS columns
    FROM pg_class JOIN pg_attribute ON attrelid = pg_class.oid
    WHERE ${OURS} AND relkind = 'r' AND relname <> '_prisma_migrations'
      AND attnum > 0 AND NOT attisdropped AND attgenerated = ''
    GROUP BY relname ORDER BY relname`);
  return rows;
}

export async function isEmpty(client: pg.Client): Promise<boolean> {
  return (await client.query(`SELECT FROM pg_class WHERE ${OURS} LIMIT 1`)).rowCount === 0;
}

/** Sequences ignore snapshots. Read after one is taken, they are past every number in it. */
export async function readSequences(client: pg.Client): Promise<Manifest['sequences']> {
  const { rows: names } = await client.query<{ name: string }>(
    `SELECT relname AS name FROM pg_class WHERE ${OURS} AND relkind = 'S' ORDER BY relname`,
  );
  const sequences = [];
  for (const { name } of names) {
    const { rows } = await client.query<Manifest['sequences'][number]>(
      `SELECT $1::text AS name, last_value::text AS "lastValue", is_called AS "isCalled" FROM ${pg.escapeIdentifier(name)}`,
      [name],
    );
    sequences.push(...rows);
  }
  return sequences;
}

export function namesOf(tables: readonly Table[]): string {
  return tables.map(({ name }) => pg.escapeIdentifier(name)).join(', ');
}

/** As COPY names them. */
export function withColumns({ name, columns }: Table): string {
  return `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;
}
