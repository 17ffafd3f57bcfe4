import { execFileSync } from 'node:child_process';
import { chmod, cp, lstat, mkdtemp, rm, stat } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { borrowedAccount } from './account';
import { findPrograms, shippedFolder } from './programs';

async function folderWithMode(mode: number): Promise<string> {
  const folder = await mkdtemp(join(tmpdir(), 'positive-pay-test-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  await chmod(folder, mode);
  return folder;
}

test('programs in a private home, installed without their links, can be run', async () => {
  const home = await folderWithMode(0o700);
  const shipped = join(home, 'native');
  await cp(shippedFolder(), shipped, {
    recursive: true,
    filter: async (path) => !(await lstat(path)).isSymbolicLink(),
  });
  const cacheFolder = join(await folderWithMode(0o755), 'cache');
  const account = await borrowedAccount();

  const programs = await findPrograms({ shipped, cacheFolder, account });

  const version = execFileSync(join(programs, 'initdb'), ['--version'], {
    ...account,
    cwd: '/',
    encoding: 'utf8',
  });
  expect(version).toContain('(PostgreSQL) 18');
  expect((await stat(home)).mode & 0o777).toBe(0o700);
});
