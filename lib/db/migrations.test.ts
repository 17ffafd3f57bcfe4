import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { migrationChecksums, savedReleases } from '@/lib/testing/releases/saved-releases';
import { MIGRATIONS_FOLDER, shippedMigrations } from './migrate';

// Prisma commits a migration statement by statement, so a crash in the middle would leave half a schema.
test.each(await shippedMigrations())('%s begins with BEGIN; and ends with COMMIT;', async (name) => {
  const script = await readFile(join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8');
  const lines = script.split('\n').filter((line) => line.trim() !== '' && !line.startsWith('--'));

  expect([lines.at(0), lines.at(-1)]).toEqual(['BEGIN;', 'COMMIT;']);
});

const MARK_FINISHED = `
DO $$ BEGIN
  UPDATE _prisma_migrations SET finished_at = now() WHERE finished_at IS NULL AND rolled_back_at IS NULL;
EXCEPTION WHEN undefined_table THEN NULL;
END $$;

COMMIT;
`;

// Prisma does so only after the commit. The table is absent from the database in which Prisma drafts a migration.
test.each(await shippedMigrations())('%s marks itself finished before it commits', async (name) => {
  const script = await readFile(join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8');

  expect(script.slice(-MARK_FINISHED.length)).toBe(MARK_FINISHED);
});

test.each(savedReleases())('the migrations of release $version have not changed', async ({ migrations }) => {
  const first = Object.entries(await migrationChecksums()).slice(0, Object.keys(migrations).length);

  expect(Object.fromEntries(first)).toEqual(migrations);
});

// A restore replays migrations in the transaction that loads its rows. Before Postgres 17, a value that was
// added to an enum cannot be used there, so a migration replaces the type instead.
test.each(await shippedMigrations())('%s can be replayed by a restore', async (name) => {
  const script = await readFile(join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8');

  expect(script).not.toMatch(/ALTER TYPE .* ADD VALUE/i);
});
