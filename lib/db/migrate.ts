import { execFile } from 'node:child_process';
import { readdir } from 'node:fs/promises';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { runMigrations } from 'graphile-worker';
import pg from 'pg';
import { nullOn } from '@/lib/core/error-code';
import { log } from '@/lib/core/log';
import { PACKAGE_ROOT } from '@/lib/core/package-root';
import { StartupError } from '@/lib/core/startup-error';
import { queueLogger } from './queue-logger';
import { withSession } from './session';

export const MIGRATIONS_FOLDER = join(PACKAGE_ROOT, 'prisma', 'migrations');

const UNDEFINED_TABLE = '42P01';
/** The advisory lock that Prisma holds while it migrates. */
const PRISMA_LOCK = 72_707_369;

export async function shippedMigrations(): Promise<string[]> {
  const entries = await readdir(MIGRATIONS_FOLDER, { withFileTypes: true });
  return entries
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort();
}

export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const result = await client
    .query<{ name: string }>(
      'SELECT migration_name AS name FROM _prisma_migrations WHERE finished_at IS NOT NULL',
    )
    .catch(nullOn(UNDEFINED_TABLE));
  return result?.rows.map((row) => row.name) ?? [];
}

/**
 * Prisma refuses to go on after a migration that did not finish. Each of ours is one transaction that
 * also marks it finished, so it left nothing behind. Prisma's lock waits out a migration that outlived
 * the start that began it.
 */
async function forgetInterruptedMigrations(client: pg.Client): Promise<void> {
  await client
    .query(
      `SELECT pg_advisory_xact_lock(${PRISMA_LOCK});
       UPDATE _prisma_migrations SET rolled_back_at = now() WHERE finished_at IS NULL AND rolled_back_at IS NULL`,
    )
    .catch(nullOn(UNDEFINED_TABLE));
}

function reasonIn(output: string): string {
  // Prisma tries to record a failure inside the transaction that failed, and reports only that.
  if (output.includes('current transaction is aborted')) return "a statement failed: see Postgres's log";
  return /ERROR: (.*)/.exec(output)?.[1] ?? /Error: (.*)/.exec(output)?.[1] ?? 'it was interrupted';
}

async function deploy(databaseUrl: string): Promise<void> {
  const prisma = createRequire(import.meta.url).resolve('prisma/build/index.js');
  try {
    await promisify(execFile)(process.execPath, [prisma, 'migrate', 'deploy'], {
      cwd: PACKAGE_ROOT,
      // Prisma would otherwise look for updates, and cache its compiled settings inside our package.
      env: { ...process.env, DATABASE_URL: databaseUrl, CHECKPOINT_DISABLE: '1', JITI_FS_CACHE: 'false' },
    });
  } catch (error) {
    const output = error instanceof Error ? error.message : String(error);
    log.debug(output);
    throw migrationFailure(reasonIn(output));
  }
}

function migrationFailure(reason: string): StartupError {
  return new StartupError(`The database could not be migrated (${reason}).`);
}

/** Until this connection ends, no other process migrates the database, and so none starts on it. */
export async function holdMigrations(client: pg.Client): Promise<void> {
  await client.query(`SELECT pg_advisory_lock(hashtextextended('positive-pay migrations', 0))`);
}

export function migrateQueue(databaseUrl: string): Promise<void> {
  return runMigrations({ connectionString: databaseUrl, logger: queueLogger });
}

/** Brings the database up to this release. Any number of processes may call it at once. */
export async function migrate(databaseUrl: string): Promise<void> {
  const shipped = await shippedMigrations();
  try {
    await withSession(databaseUrl, async (client) => {
      await holdMigrations(client);
      const applied = await appliedMigrations(client);
      if (applied.some((name) => !shipped.includes(name))) {
        throw new StartupError('The database belongs to a newer release of Positive Pay: upgrade this one.');
      }
      await migrateQueue(databaseUrl);
      // Prisma takes seconds to find that it has nothing to do.
      if (shipped.every((name) => applied.includes(name))) return;
      await forgetInterruptedMigrations(client);
      await deploy(databaseUrl);
    });
  } catch (error) {
    throw error instanceof pg.DatabaseError ? migrationFailure(error.message) : error;
  }
}
