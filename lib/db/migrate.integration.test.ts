import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { beforeEach, expect, test } from 'vitest';
import { runtimeSettings } from '@/lib/core/settings';
import { useDatabase } from '@/lib/testing/database';
import { migrate, MIGRATIONS_FOLDER, shippedMigrations } from './migrate';
import { withSession } from './session';

useDatabase({ migrated: false });

const { databaseUrl } = runtimeSettings();
const query = (statement: string) => withSession(databaseUrl, (client) => client.query(statement));

async function finishedMigrations(): Promise<string[]> {
  const { rows } = await query('SELECT * FROM _prisma_migrations WHERE finished_at IS NOT NULL');
  return rows.map((row) => row.migration_name).sort();
}

async function recordMigration(name: string, finishedAt: 'now()' | 'NULL'): Promise<void> {
  await query(`
    CREATE TABLE IF NOT EXISTS _prisma_migrations (
      id varchar(36) PRIMARY KEY, checksum varchar(64) NOT NULL, migration_name varchar(255) NOT NULL,
      started_at timestamptz NOT NULL DEFAULT now(), finished_at timestamptz, rolled_back_at timestamptz,
      logs text, applied_steps_count int NOT NULL DEFAULT 0);
    INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
    VALUES (gen_random_uuid(), '', '${name}', ${finishedAt})`);
}

beforeEach(async () => {
  await query('DROP SCHEMA IF EXISTS public, graphile_worker CASCADE; CREATE SCHEMA public');
});

test('processes that start together apply each migration once', async () => {
  await Promise.all([migrate(databaseUrl), migrate(databaseUrl), migrate(databaseUrl)]);

  expect(await finishedMigrations()).toEqual(await shippedMigrations());
  expect((await query('SELECT FROM graphile_worker.jobs')).rowCount).toBe(0);
});

test('a migration that a crash interrupted runs again', async () => {
  const shipped = await shippedMigrations();
  await recordMigration(shipped[0], 'NULL');

  await migrate(databaseUrl);

  expect(await finishedMigrations()).toEqual(shipped);
});

test('a migration that committed just before a crash does not run again', async () => {
  const shipped = await shippedMigrations();
  for (const name of shipped) {
    // All that Prisma does for a migration, but for its last step of marking it finished.
    await recordMigration(name, 'NULL');
    await query(await readFile(join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8'));
  }

  await migrate(databaseUrl);

  expect(await finishedMigrations()).toEqual(shipped);
});

test('the database of a newer release is refused', async () => {
  await recordMigration('29990101000000_future', 'now()');

  await expect(migrate(databaseUrl)).rejects.toThrow('belongs to a newer release');
});
