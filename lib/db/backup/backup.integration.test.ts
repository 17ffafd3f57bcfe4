import { createHash, randomBytes } from 'node:crypto';
import { mkdtemp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import pg from 'pg';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { checkChains } from '@/lib/audit/check-chains';
import { storeFile } from '@/lib/files/store-file';
import { getIssueFile } from '@/lib/issues/get-issue-file';
import { submitIssueFile } from '@/lib/issues/submit-issue-file';
import { runWorker } from '@/lib/jobs/run-worker';
import { tasks } from '@/lib/jobs/tasks';
import { furnishBank } from '@/lib/testing/access/furnish-bank';
import { issueCsv } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { holdMigrations, migrate, migrateQueue, shippedMigrations } from '../migrate';
import { closePool } from '../pool';
import { openSession, withSession } from '../session';
import { backUpDatabase } from './back-up-database';
import { FIRST_LINE, LAST_LINE_BYTES, lastLine } from './format';
import { withArchive } from './read-archive';
import { replayMigrations } from './replay-migrations';
import { restoreDatabase } from './restore-database';

useDatabase();

const SOURCE = process.env.DATABASE_URL;
const SECRET = { fingerprint: 'fingerprint', value: null };
const AWKWARD_TEXT = 'Zoë\t\\N\r\n\\.\n"🏦"';

const query = async (url, text, values) =>
  (await withSession(url, (client) => client.query(text, values))).rows;
const backUp = (file, options, url = SOURCE) =>
  backUpDatabase(url, SECRET, { file, overwrite: false, ...options });
const restore = (file, url, steps) => withArchive(file, (archive) => restoreDatabase(url, archive, steps));
const tablesOf = (url) =>
  query(url, `SELECT tablename FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`);

async function emptyDatabase() {
  const name = `test_${randomBytes(8).toString('hex')}`;
  await query(SOURCE, `CREATE DATABASE ${name} TEMPLATE template0`);
  onTestFinished(() => query(SOURCE, `DROP DATABASE ${name} WITH (FORCE)`));
  return Object.assign(new URL(SOURCE), { pathname: name }).href;
}

const SCHEMA = `
  SELECT indexdef AS part FROM pg_indexes WHERE schemaname = 'public'
  UNION ALL SELECT conname || pg_get_constraintdef(oid) FROM pg_constraint WHERE connamespace = 'public'::regnamespace
  UNION ALL SELECT pg_get_triggerdef(oid) || tgenabled::text FROM pg_trigger WHERE NOT tgisinternal
  UNION ALL SELECT concat_ws(' ', table_name, column_name, udt_name, is_nullable, column_default)
    FROM information_schema.columns WHERE table_schema = 'public'
  ORDER BY 1`;

function contentsOf(url) {
  return withSession(url, async (client) => {
    const read = async (text) => (await client.query(text)).rows;
    const tables = {};
    for (const { tablename } of await tablesOf(url)) {
      const row = tablename === '_prisma_migrations' ? 'migration_name || checksum' : 'whole::text';
      tables[tablename] = await read(`SELECT ${row} AS row FROM ${tablename} whole ORDER BY 1`);
    }
    return {
      tables,
      schema: await read(SCHEMA),
      sequences: await read(
        `SELECT sequencename, last_value FROM pg_sequences WHERE schemaname = 'public' ORDER BY 1`,
      ),
      jobs: await read(`
        SELECT task_identifier, payload, queue_name, job.priority, job.run_at, job.attempts, job.max_attempts, job.last_error
        FROM graphile_worker.jobs job JOIN graphile_worker._private_jobs USING (id) ORDER BY id`),
    };
  });
}

let folder, backup, bytes, original, scene, queuedFile;

async function fileOf(content) {
  const file = join(folder, randomBytes(4).toString('hex'));
  await writeFile(file, content);
  return file;
}

/** A backup whose content is wrong although its checksum is right. The text must keep its length. */
function rewritten(text, replacement) {
  const content = gunzipSync(bytes.subarray(FIRST_LINE.length, -LAST_LINE_BYTES)).toString('latin1');
  expect(content).toContain(text);
  const packed = gzipSync(Buffer.from(content.replace(text, replacement), 'latin1'), { level: 1 });
  const body = Buffer.concat([Buffer.from(FIRST_LINE), packed]);
  return Buffer.concat([body, Buffer.from(lastLine(createHash('sha256').update(body).digest('hex')))]);
}

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'positive-pay-test-'));
  scene = await furnishBank();
  await storeFile([randomBytes(1_500_000)]);
  const stored = await storeFile([Buffer.from(issueCsv(scene.records.account, [{ serial: 800 }]))]);
  queuedFile = await submitIssueFile(
    scene.people.colleague,
    { name: 'late.csv', layout: 'standard-csv' },
    stored,
  );
  await query(SOURCE, 'UPDATE bank SET name = $1', [AWKWARD_TEXT]);
  await query(
    SOURCE,
    `UPDATE graphile_worker._private_jobs SET locked_by = 'pool-gone', locked_at = now();
     UPDATE graphile_worker._private_job_queues SET locked_by = 'pool-gone', locked_at = now()`,
  );
  backup = join(folder, 'bank.backup');
  await backUp(backup);
  [bytes, original] = [await readFile(backup), await contentsOf(SOURCE)];
});
afterAll(() => rm(folder, { recursive: true }));

test('a restored bank is the same in every table, sequence and constraint, and does the work that was queued', async () => {
  const target = await emptyDatabase();

  await restore(backup, target);

  expect(await contentsOf(target)).toEqual(original);
  const filled = Object.values(original.tables).filter((rows) => rows.length > 0);
  expect(filled.length / Object.keys(original.tables).length).toBeGreaterThan(0.7);
  expect(original.sequences).toContainEqual({
    sequencename: 'interchange_numbers',
    last_value: expect.any(String),
  });
  expect(await query(target, 'SELECT FROM graphile_worker.jobs WHERE locked_by IS NOT NULL')).toEqual([]);

  await closePool();
  process.env.DATABASE_URL = target;
  const stop = new AbortController();
  const status = async () => (await getIssueFile(scene.bank.admin, queuedFile.id)).status;
  expect(await status()).toBe('processing');
  const worker = runWorker({ tasks, chores: [] }, stop.signal);
  try {
    await expect.poll(status).toBe('processed');
    expect(await checkChains()).toMatchObject({ ok: true });
  } finally {
    stop.abort();
    await worker;
    await closePool();
    process.env.DATABASE_URL = SOURCE;
  }
});

test('a backup is of one moment, whatever commits while it is taken', async () => {
  const [file, target] = [join(folder, 'busy.backup'), await emptyDatabase()];
  const { client: writer } = await openSession(SOURCE);
  await writer.query(`BEGIN; LOCK webhook_hosts; UPDATE webhook_hosts SET host = 'later.example'`);

  const backingUp = backUp(file);
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event = 'relation'`;
  await expect.poll(() => query(SOURCE, waiting)).toHaveLength(1);
  await writer.query('COMMIT').finally(() => writer.end());
  await backingUp;

  await restore(file, target);
  expect(await query(target, 'SELECT DISTINCT host FROM webhook_hosts')).toEqual([{ host: '127.0.0.1' }]);
});

test('a backup waits for a migration, and keeps the table that it rewrote', async () => {
  const file = join(folder, 'migrated.backup');
  const { client: migration } = await openSession(SOURCE);
  await holdMigrations(migration);
  await migration.query(`BEGIN; ALTER TABLE webhook_hosts ALTER host TYPE text USING 'rewritten.example'`);

  const backingUp = backUp(file);
  const waiting = `SELECT FROM pg_stat_activity WHERE datname = current_database() AND wait_event_type = 'Lock'`;
  await expect.poll(() => query(SOURCE, waiting)).toHaveLength(1);
  await migration.query('COMMIT').finally(() => migration.end());
  await backingUp;

  const content = gunzipSync((await readFile(file)).subarray(FIRST_LINE.length, -LAST_LINE_BYTES));
  expect(content.includes('rewritten.example')).toBe(true);
});

test('a backup that is copying keeps no process from starting, and may stall for any time', async () => {
  const send = pg.Client.prototype.query;
  let whileCopying;
  const spy = vi.spyOn(pg.Client.prototype, 'query').mockImplementation(function (statement, ...rest) {
    if (statement.text?.startsWith('COPY')) {
      whileCopying ??= send.call(
        this,
        `SELECT current_setting('tcp_user_timeout') AS timeout, count(*)::integer AS "advisoryLocks"
         FROM pg_locks WHERE pid = pg_backend_pid() AND locktype = 'advisory'`,
      );
    }
    return send.call(this, statement, ...rest);
  });
  onTestFinished(() => spy.mockRestore());

  await backUp(join(folder, 'stalled.backup'));

  expect((await whileCopying).rows).toEqual([{ timeout: '0', advisoryLocks: 0 }]);
});

test('a restore whose migration fails says that the data is there, and a start finishes it', async () => {
  const target = await emptyDatabase();
  const beforeCommit = (client) =>
    client.query(`INSERT INTO _prisma_migrations (id, checksum, migration_name, finished_at)
      VALUES ('obstacle', '', 'unknown', now())`);

  await expect(restore(backup, target, { beforeCommit })).rejects.toThrow(
    /was restored, but .*newer release/,
  );

  await query(target, `DELETE FROM _prisma_migrations WHERE id = 'obstacle'`);
  await migrate(target);
  expect(await query(target, 'SELECT name FROM bank')).toEqual([{ name: AWKWARD_TEXT }]);
});

test("an earlier release's backup is restored, and then migrated", async () => {
  const [file, earlier, target] = [join(folder, 'old.backup'), await emptyDatabase(), await emptyDatabase()];
  const migrations = (await shippedMigrations()).slice(0, -1);
  await migrateQueue(earlier);
  await withSession(earlier, (client) => replayMigrations(client, migrations));
  await expect(backUp(file, {}, earlier)).rejects.toThrow('no bank to back up');
  await query(
    earlier,
    `INSERT INTO bank (name, routing_number, time_zone, mode) VALUES ('Old', '123456780', 'UTC', 'live')`,
  );
  expect(await backUp(file, {}, earlier)).toMatchObject({ migrations });

  await restore(file, target);

  const { schema, tables } = await contentsOf(target);
  expect(schema).toEqual(original.schema);
  expect(tables._prisma_migrations).toEqual(original.tables._prisma_migrations);
  expect(await query(target, 'SELECT name FROM bank')).toEqual([{ name: 'Old' }]);
});

test('a backup is private, replaces a file only when told to, and leaves nothing when stopped', async () => {
  const own = await mkdtemp(join(folder, 'own-'));
  const file = join(own, 'kept');
  await writeFile(file, 'Earlier', { mode: 0o644 });

  await expect(backUp(file)).rejects.toThrow('already exists');
  await expect(backUp(file, { overwrite: true, stop: AbortSignal.abort() })).rejects.toThrow('aborted');
  expect(await readFile(file, 'utf8')).toBe('Earlier');
  expect(await readdir(own)).toEqual(['kept']);

  await backUp(file, { overwrite: true });
  expect((await stat(file)).mode & 0o777).toBe(0o600);
  expect(await withArchive(file, async ({ manifest }) => manifest.secret)).toEqual(SECRET);
});

test.each([
  ['empty', () => '', 'is not a Positive Pay backup'],
  ['foreign', () => gzipSync('A dump of something else'), 'is not a Positive Pay backup'],
  ['only a first line', () => FIRST_LINE, 'is cut short'],
  ['half there', () => bytes.subarray(0, bytes.length >> 1), 'is cut short'],
  ['a byte short', () => bytes.subarray(0, -1), 'is cut short'],
  [
    'wrong in one bit',
    () => Buffer.from(bytes).fill(bytes[5000] ^ 1, 5000, 5001),
    'does not match its checksum',
  ],
  ['of a later format', () => 'Positive Pay backup, format 2\n', 'newer release'],
  ['of a later schema', () => rewritten('"migrations":["2', '"migrations":["9'), 'newer release'],
])('a file that is %s is refused before any database is opened', async (_fault, content, cause) => {
  await expect(withArchive(await fileOf(content()), () => expect.unreachable())).rejects.toThrow(cause);
});

test('a restore that fails or is stopped leaves the database empty, and a full one is never restored into', async () => {
  const target = await emptyDatabase();
  const { client } = scene.records;
  const orphaned = rewritten(client, `${client.slice(0, -12)}${'0'.repeat(12)}`);

  await expect(restore(await fileOf(orphaned), target)).rejects.toThrow(/nothing was restored .*foreign key/);
  const misspelt = await fileOf(rewritten('\tsandbox\t', '\tsandbax\t'));
  await expect(restore(misspelt, target)).rejects.toThrow(/nothing was restored .*invalid input/);
  await expect(restore(backup, target, { stop: AbortSignal.abort() })).rejects.toThrow('it was stopped');
  expect(await tablesOf(target)).toEqual([]);

  await expect(restore(backup, SOURCE)).rejects.toThrow('The database is not empty');
});
