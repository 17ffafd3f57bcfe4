import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chmod, mkdtemp, readdir, readFile, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PACKAGE_ROOT } from '@/lib/core/package-root';
import { type Account, borrowedAccount } from '@/lib/db/embedded/account';
import { freePort } from '@/lib/db/embedded/free-port';
import { INIT_SANDBOX } from '@/lib/testing/installation';
import { childrenOf, install, openAccount } from '@/lib/testing/process-test';

const USER_DATA = process.platform === 'darwin' ? 'Library/Application Support' : '.local/share';
const DEFAULT_FOLDERS = join(USER_DATA, 'positive-pay');

const modeOf = async (path: string): Promise<number> => (await stat(path)).mode & 0o777;

test('a first start offers set-up, keeps its secrets private, and stops cleanly with its Postgres', async () => {
  const product = await install();
  const secretFile = join(product.dataFolder, 'app-secret');

  const first = await product.serve();
  await first.printed(new RegExp(`works once:\\n${product.origin}/\\S+`));
  expect(await product.isHealthy()).toBe(true);
  expect(await modeOf(product.dataFolder)).toBe(0o700);
  expect(await modeOf(secretFile)).toBe(0o600);
  expect(await modeOf(join(product.dataFolder, 'database-password'))).toBe(0o600);
  const secret = await readFile(secretFile, 'utf8');
  await first.printed(/The worker is running/);

  expect(await first.stop('SIGTERM')).toMatchObject({ exitCode: 0 });
  expect(first.stderr.match(/.*(warn|error).*/g)).toEqual([expect.stringContaining('SMTP_URL')]);
  expect(await product.postgres()).toBeNull();

  await product.init();
  const second = await product.serve();
  expect(await second.stop('SIGINT')).toMatchObject({
    exitCode: 0,
    stdout: expect.not.stringContaining('once'),
  });
  expect(await product.postgres()).toBeNull();
  expect(await readFile(secretFile, 'utf8')).toBe(secret);
});

test('the demo stops cleanly while it makes its bank, in a default folder of its own', async () => {
  const product = await install({ environment: { DATA_DIR: undefined } });
  const demo = product.start(['demo']);
  await demo.printed(/Issuing and presenting/);

  expect(await demo.stop('SIGINT')).toMatchObject({ exitCode: 0 });
  expect(await readdir(join(product.home, DEFAULT_FOLDERS))).toEqual(['demo']);
  expect(existsSync(join(product.home, DEFAULT_FOLDERS, 'demo/postgres/cluster/postmaster.pid'))).toBe(false);
});

test("a server says so when its database holds the demo's bank", async () => {
  const product = await install();
  const demo = product.start(['demo']);
  await demo.printed(/Issuing and presenting/);
  await demo.stop();

  const server = await product.serve(['serve', '--no-worker']);

  expect((await server.stop()).stdout).toContain("holds the demo's sample bank");
});

test('init and a worker share the Postgres of a running server, but a second server is refused', async () => {
  const product = await install();
  const server = await product.serve(['serve', '--no-worker']);
  const postgres = await product.postgres();

  const account = await openAccount(product, (await product.init()).apiKey);
  expect(await product.run(INIT_SANDBOX)).toMatchObject({ exitCode: 1, stdout: '' });
  const status = await account.send();
  expect(await product.run(['serve'], { PORT: String(await freePort()) })).toEqual({
    exitCode: 1,
    stdout: '',
    stderr: `Another server is already using ${product.dataFolder}: stop it, or set another DATA_DIR.\n`,
  });
  expect(await childrenOf(server.child)).toEqual([]);
  expect(await status()).toBe('processing');

  const worker = product.start(['worker']);
  await expect.poll(status).toBe('processed');
  expect(await worker.stop()).toMatchObject({ exitCode: 0 });

  expect(await product.postgres()).toEqual(postgres);
  expect(await product.isHealthy()).toBe(true);
});

/** The checkout itself, unless it lies where the account cannot read it. */
async function packageReadableBy(account: Account | null): Promise<string> {
  if (spawnSync('test', ['-r', join(PACKAGE_ROOT, 'package.json')], { ...account, cwd: '/' }).status === 0) {
    return PACKAGE_ROOT;
  }
  const copy = await mkdtemp(join(tmpdir(), 'positive-pay-test-'));
  onTestFinished(() => rm(copy, { recursive: true }));
  const sameDisk = (await stat(copy)).dev === (await stat(PACKAGE_ROOT)).dev;
  execFileSync('cp', [sameDisk ? '-al' : '-a', `${PACKAGE_ROOT}/.`, copy]);
  await chmod(copy, 0o755);
  return copy;
}

test("an ordinary user's installation runs beside one in the default folder of a private home", async () => {
  const account = await borrowedAccount();
  const ordinary = await install({ account, packageRoot: await packageReadableBy(account) });
  const byDefault = await install({ environment: { DATA_DIR: undefined } });

  const [{ apiKey }] = await Promise.all([ordinary.init(), byDefault.init()]);
  await Promise.all([ordinary.serve(), byDefault.serve()]);

  await expect.poll(await (await openAccount(ordinary, apiKey)).send()).toBe('processed');
  const elsewhere = await fetch(`${byDefault.origin}/api/v1/checks`, {
    headers: { Authorization: `Bearer ${apiKey}` },
  });
  expect(elsewhere.status).toBe(401);

  expect(existsSync(join(byDefault.home, DEFAULT_FOLDERS, 'bank', 'postgres'))).toBe(true);
  expect(await modeOf(byDefault.home)).toBe(0o700);
});
