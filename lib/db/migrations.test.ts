import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { MIGRATIONS_FOLDER, shippedMigrations } from './migrate';

// Prisma commits a migration statement by statement, so a crash in the middle would leave half a schema.
test.each(await shippedMigrations())('%s begins with BEGIN; and ends with COMMIT;', async (name) => {
  const script = await readFile(join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8');
  const lines = script.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('--'));

  expect([lines.at(0), lines.at(-1)]).toEqual(['BEGIN;', 'COMMIT;']);
});

// A restore replays migrations in the transaction that loads its rows. Before Postgres 17, a value that was
// added to an enum cannot be used there, so a migration replaces the type instead.
test.each(await shippedMigrations())('%s can be replayed by a restore', async (name) => {
  const script = await readFile(join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8');

  expect(script).not.toMatch(/ALTER TYPE .* ADD VALUE/i);
});
