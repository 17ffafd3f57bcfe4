import type pg from 'pg';

/** In the order of their removal. An index that a constraint owns stays. */
const FITTINGS = `
  WITH ours AS (SELECT oid::regclass AS name FROM pg_class WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r')
  SELECT 1 AS step, format('ALTER TABLE %s DROP CONSTRAINT %I', name, conname) AS remove,
    format('ALTER TABLE %s ADD CONSTRAINT %I %s', name, conname, pg_get_constraintdef(oid)) AS restore
  FROM ours JOIN pg_constraint ON conrelid = name WHERE contype = 'f'
  UNION ALL
  SELECT 2, format('DROP INDEX %s', indexrelid::regclass), pg_get_indexdef(indexrelid)
  FROM ours JOIN pg_index ON indrelid = name
  WHERE NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')
  UNION ALL
  SELECT 3, format('ALTER TABLE %s DISABLE TRIGGER %I', name, tgname), format('ALTER TABLE %s ENABLE TRIGGER %I', name, tgname)
  FROM ours JOIN pg_trigger ON tgrelid = name WHERE NOT tgisinternal AND tgenabled = 'O'
  ORDER BY step`;

/**
 * Runs `load` without foreign keys, indexes or triggers, so that tables fill quickly and in any order.
 * Putting the keys back checks every row. It needs an open transaction, and no more than the owner's rights.
 */
export async function withBareTables(client: pg.Client, load: () => Promise<void>): Promise<void> {
  const { rows } = await client.query<{ remove: string; restore: string }>(FITTINGS);
  for (const { remove } of rows) await client.query(remove);
  await load();
  for (const { restore } of rows.reverse()) await client.query(restore);
}
