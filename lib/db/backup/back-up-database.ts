import type pg from 'pg';
import { to as copyTo } from 'pg-copy-streams';
import { StartupError } from '@/lib/core/startup-error';
import product from '@/package.json';
import { appliedMigrations, holdMigrations } from '../migrate';
import { withSession } from '../session';
import { listTables, namesOf, readSequences, withColumns } from './catalog';
import { type Manifest, type Section, SESSION_SETTINGS } from './format';
import { copyJobsOut } from './queued-jobs';
import { type Destination, writeArchive } from './write-archive';

/** A slow disk can keep a backup from reading for any time, which the server would take for its death. */
const PATIENT_SERVER = 'SET tcp_user_timeout = 0';

export function noBank(): StartupError {
  return new StartupError('There is no bank to back up: check DATA_DIR or DATABASE_URL.');
}

async function describeSnapshot(client: pg.Client, secret: Manifest['secret']): Promise<Manifest> {
  const takenAt = new Date().toISOString();
  const tables = await listTables(client);
  // A backup of the wrong database would pass for a good one until the day that it was needed.
  if (!tables.some(({ name }) => name === 'bank')) throw noBank();
  if ((await client.query('SELECT FROM bank')).rowCount === 0) throw noBank();
  // This holds up only a migration, which could otherwise rewrite a table that has not been copied yet.
  await client.query(`LOCK ${namesOf(tables)}, graphile_worker.jobs IN ACCESS SHARE MODE`);
  const migrations = (await appliedMigrations(client)).sort();
  return {
    takenAt,
    release: product.version,
    migrations,
    tables,
    sequences: await readSequences(client),
    secret,
  };
}

/**
 * A table that a migration rewrites looks empty to an earlier snapshot, so none may run until the tables are
 * locked. The migrations' lock is then let go, because every process that starts waits for it.
 */
async function takeSnapshot(client: pg.Client, secret: Manifest['secret']): Promise<Manifest> {
  await holdMigrations(client);
  await client.query('BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY');
  const manifest = await describeSnapshot(client, secret);
  await client.query('SELECT pg_advisory_unlock_all()');
  return manifest;
}

function* sectionsOf(client: pg.Client, manifest: Manifest): Generator<Section> {
  yield [Buffer.from(JSON.stringify(manifest))];
  for (const table of manifest.tables) yield client.query(copyTo(`COPY ${withColumns(table)} TO STDOUT`));
  yield copyJobsOut(client);
}

/** Writes the database as it was at one moment, while others go on using it. It changes nothing. */
export function backUpDatabase(
  databaseUrl: string,
  secret: Manifest['secret'],
  destination: Destination,
): Promise<Manifest> {
  return withSession(databaseUrl, async (client) => {
    await client.query(`${SESSION_SETTINGS}; ${PATIENT_SERVER}`);
    const manifest = await takeSnapshot(client, secret);
    await writeArchive(destination, sectionsOf(client, manifest));
    return manifest;
  });
}
