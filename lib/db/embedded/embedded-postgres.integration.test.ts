import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cp, mkdir, mkdtemp, readdir, readFile, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, onTestFinished, test } from 'vitest';
import { withSession } from '../session';
import { EmbeddedPostgres } from './embedded-postgres';

let home: string;
let dataFolder: string;
const users: EmbeddedPostgres[] = [];

beforeEach(async () => {
  home = await mkdtemp(join(tmpdir(), 'positive-pay-test-'));
  dataFolder = join(home, "the bank's data");
  await mkdir(dataFolder, { mode: 0o700 });
});

afterEach(async () => {
  for (const user of users) await user.close();
  users.length = 0;
  await rm(home, { recursive: true });
});

async function open(options = {}): Promise<EmbeddedPostgres> {
  const defaults = { dataFolder, password: 'correct horse', durable: false, soleServer: false };
  const user = await EmbeddedPostgres.open({ ...defaults, ...options });
  users.push(user);
  return user;
}

async function ask({ url }: { url: string }, statement: string): Promise<unknown> {
  const { rows } = await withSession(url, (client) => client.query(statement));
  return rows[0] && Object.values(rows[0])[0];
}

const pidFile = (): string => join(dataFolder, 'postgres', 'cluster', 'postmaster.pid');

test('is durable, speaks UTF-8, and admits only loopback with the password', async () => {
  const postgres = await open({ durable: true });

  expect(await ask(postgres, 'SHOW fsync')).toBe('on');
  expect(await ask(postgres, `SELECT lower('ÉÑ')`)).toBe('éñ');
  expect(await ask(postgres, 'SHOW listen_addresses')).toBe('127.0.0.1');
  expect(await ask(postgres, 'SHOW unix_socket_directories')).toBe('');
  await expect(ask({ url: postgres.url.replace('horse', 'mule') }, 'SELECT')).rejects.toThrow('password');
  for (const folder of [home, dataFolder]) expect((await stat(folder)).mode & 0o777).toBe(0o700);
});

test('users that start together share one server, and the last to leave stops it', async () => {
  const [first, second] = await Promise.all([open(), open()]);
  expect(second.url).toBe(first.url);

  await first.close();
  expect(await ask(second, 'SELECT 1')).toBe(1);

  await second.close();
  expect(existsSync(pidFile())).toBe(false);
});

test('a killed server comes back at the same address, with its data', async () => {
  const postgres = await open();
  await ask(postgres, 'CREATE TABLE kept AS SELECT 7');
  const killedPid = parseInt(await readFile(pidFile(), 'utf8'));

  process.kill(killedPid, 'SIGKILL');

  await expect.poll(async () => parseInt(await readFile(pidFile(), 'utf8'))).not.toBe(killedPid);
  await expect.poll(() => ask(postgres, 'TABLE kept')).toBe(7);
});

test('a pid file that now names another program is ignored, and that program is left alone', async () => {
  const earlier = await open();
  const stalePidFile = await readFile(pidFile(), 'utf8');
  await earlier.close();
  // Postgres itself would be misled only by a process of its own account.
  const { uid, gid } = await stat(join(dataFolder, 'postgres'));
  const bystander = spawn('sleep', ['600'], { uid, gid, cwd: '/' });
  onTestFinished(() => void bystander.kill());
  await writeFile(pidFile(), stalePidFile.replace(/^\d+/, String(bystander.pid)));

  const postgres = await open();
  expect(await ask(postgres, 'SELECT 1')).toBe(1);
  await postgres.close();

  expect([bystander.exitCode, bystander.signalCode]).toEqual([null, null]);
});

test("a copy of a running folder gets a server of its own, not the original's", async () => {
  const original = await open();
  await ask(original, 'CHECKPOINT');
  await cp(dataFolder, join(home, 'copy'), { recursive: true });

  const copy = await open({ dataFolder: join(home, 'copy') });
  expect(copy.url).not.toBe(original.url);
  await copy.close();

  expect(await ask(original, 'SELECT 1')).toBe(1);
});

test('the lock and the half-made cluster of a killed first start are cleared', async () => {
  await mkdir(join(dataFolder, 'postgres.lock'));
  await mkdir(join(dataFolder, 'postgres.draft-killed', 'cluster', 'base'), { recursive: true });

  expect(await ask(await open(), 'SELECT 1')).toBe(1);
  expect(await readdir(dataFolder)).toEqual(['postgres']);
});

test('a cluster that cannot start says why', async () => {
  await (await open()).close();
  await writeFile(join(dataFolder, 'postgres', 'cluster', 'PG_VERSION'), '9.6\n');

  await expect(open()).rejects.toThrow('did not start (database files are incompatible with server)');
});
