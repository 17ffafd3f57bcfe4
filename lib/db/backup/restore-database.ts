import { pipeline } from 'node:stream/promises';
import pg from 'pg';
import { from as copyFrom } from 'pg-copy-streams';
import { scrub } from '@/lib/core/scrub';
import { StartupError } from '@/lib/core/startup-error';
import { untilAborted } from '@/lib/core/waiting';
import { holdMigrations, migrate, migrateQueue } from '../migrate';
import { withSession } from '../session';
import { withBareTables } from './bare-tables';
import { isEmpty, listTables, namesOf, withColumns } from './catalog';
import { SESSION_SETTINGS } from './format';
import { copyJobsIn } from './queued-jobs';
import type { Archive } from './read-archive';
import { replayMigrations } from './replay-migrations';

/** Most of a large restore is the building of indexes. */
const LOADING_SETTINGS = `SET maintenance_work_mem = '256MB'`;

export interface RestoreSteps {
  /** Heeded until the commit. */
  stop?: AbortSignal;
  /** Runs once the database is known to be empty, and may still refuse. */
  beforeLoad?(): Promise<void>;
  /** Runs in the restore's transaction, with all in place. */
  beforeCommit?(client: pg.Client): Promise<void>;
}

function restoreFailure(reason: string): StartupError {
  return new StartupError(`The backup could not be loaded, and nothing was restored (${reason}).`);
}

/** The data is committed by now, so a second restore would only be refused. */
async function migrateRestored(databaseUrl: string): Promise<void> {
  try {
    await migrate(databaseUrl);
  } catch (error) {
    const reason = scrub(error instanceof Error ? error.message : String(error));
    throw new StartupError(
      `The backup was restored, but not brought up to this release. Do not restore it again: mend the cause, and "serve --no-worker" will finish. ${reason}`,
    );
  }
}

async function load(client: pg.Client, { manifest, sections }: Archive): Promise<void> {
  await replayMigrations(client, manifest.migrations);
  const made = await listTables(client);
  const missing = made.find(({ name }) => !manifest.tables.some((table) => table.name === name));
  if (missing) throw restoreFailure(`it has no table ${missing.name}`);

  await withBareTables(client, async () => {
    // Any row that a migration writes is in the backup too.
    await client.query(`TRUNCATE ${namesOf(made)}`);
    for (const table of manifest.tables) {
      await pipeline(
        sections.next(),
        client.query(copyFrom(`COPY ${withColumns(table)} FROM STDIN (FREEZE)`)),
      );
    }
  });
  await copyJobsIn(client, sections.next());
  await sections.finish();

  for (const { name, lastValue, isCalled } of manifest.sequences) {
    await client.query('SELECT setval($1, $2, $3)', [pg.escapeIdentifier(name), lastValue, isCalled]);
  }
  await client.query(`ANALYZE ${namesOf(made)}`);
}

/** The work is left to fail by itself, when its connection is closed. */
async function unlessStopped(work: Promise<void>, stop: AbortSignal | undefined): Promise<void> {
  await Promise.race(stop ? [work, untilAborted(stop)] : [work]);
  if (stop?.aborted) throw restoreFailure('it was stopped');
}

/**
 * Builds the backup's own schema and fills it in one transaction, then migrates on to this release.
 * A database that any server has started on has tables, and a server that starts meanwhile waits.
 */
export async function restoreDatabase(
  databaseUrl: string,
  archive: Archive,
  steps: RestoreSteps = {},
): Promise<void> {
  try {
    await withSession(databaseUrl, async (client) => {
      await client.query(`${SESSION_SETTINGS}; ${LOADING_SETTINGS}`);
      await holdMigrations(client);
      if (!(await isEmpty(client))) {
        throw new StartupError(
          'The database is not empty: restore into a new DATA_DIR, or a new database in DATABASE_URL.',
        );
      }
      await steps.beforeLoad?.();
      await migrateQueue(databaseUrl);
      await client.query('BEGIN');
      await unlessStopped(load(client, archive), steps.stop);
      await steps.beforeCommit?.(client);
      await client.query('COMMIT');
    });
  } catch (error) {
    throw error instanceof pg.DatabaseError ? restoreFailure(scrub(error.message)) : error;
  }
  await migrateRestored(databaseUrl);
}
