import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type pg from 'pg';
import { MIGRATIONS_FOLDER } from '../migrate';

const PRISMA_HISTORY = `
  CREATE TABLE _prisma_migrations (
    id varchar(36) PRIMARY KEY,
    checksum varchar(64) NOT NULL,
    finished_at timestamptz,
    migration_name varchar(255) NOT NULL,
    logs text,
    rolled_back_at timestamptz,
    started_at timestamptz NOT NULL DEFAULT now(),
    applied_steps_count integer NOT NULL DEFAULT 0
  )`;

/**
 * Builds the schema of an earlier release, and records it as Prisma would. Prisma itself can neither stop
 * short of the last migration nor work within the caller's transaction.
 */
export async function replayMigrations(client: pg.Client, names: readonly string[]): Promise<void> {
  await client.query(PRISMA_HISTORY);
  for (const name of names) {
    const script = await readFile(join(MIGRATIONS_FOLDER, name, 'migration.sql'), 'utf8');
    await client.query(script.replace(/^(BEGIN|COMMIT);$/gm, ''));
    await client.query(
      `INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at, applied_steps_count)
       VALUES (gen_random_uuid(), $1, $2, now(), 1)`,
      [createHash('sha256').update(script).digest('hex'), name],
    );
  }
}
