import pg from 'pg';
import { listTables } from '@/lib/db/backup/catalog';

const quote = pg.escapeIdentifier;

function measuresOf(columns: string[]): string[] {
  return columns.flatMap((name) => {
    const column = quote(name);
    if (name.endsWith('_cents')) return `coalesce(sum(${column}), 0)::text AS ${column}`;
    if (name === 'bytes') return `md5(string_agg(md5(${column}), '' ORDER BY md5(${column}))) AS ${column}`;
    return [];
  });
}

/** For each table: how many rows it has, the total of each amount, and a digest of its stored bytes. */
export async function takeStock(client: pg.Client): Promise<Record<string, Record<string, unknown>>> {
  const stock = {};
  for (const { name, columns } of await listTables(client)) {
    const measures = ['count(*)::integer AS rows', ...measuresOf(columns)];
    [stock[name]] = (await client.query(`SELECT ${measures.join(', ')} FROM ${quote(name)}`)).rows;
  }
  return stock;
}
