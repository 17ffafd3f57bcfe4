import { existsSync } from 'node:fs';
import { chown, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { borrowedAccount } from '@/lib/db/embedded/account';
import { freePort } from '@/lib/db/embedded/free-port';
import { runProgram } from '@/lib/db/embedded/run-program';

/** Where Debian, Red Hat and Homebrew put the oldest release that the product supports. */
export const POSTGRES_15 = [
  '/usr/lib/postgresql/15/bin',
  '/usr/pgsql-15/bin',
  '/opt/homebrew/opt/postgresql@15/bin',
].find((folder) => existsSync(join(folder, 'postgres')));

/** Starts a private Postgres 15 that trusts every local user. Its superuser is `postgres`. */
export async function startPostgres15() {
  if (!POSTGRES_15) throw new Error('Postgres 15 is not installed.');
  const folder = await mkdtemp(join(tmpdir(), 'positive-pay-test-'));
  const account = await borrowedAccount();
  if (account) await chown(folder, account.uid, account.gid);

  const run = async (name: string, parameters: (folder: string) => string[]) => {
    const complaint = await runProgram({ program: join(POSTGRES_15, name), account, folder, parameters });
    if (complaint !== null) throw new Error(complaint);
  };
  const port = await freePort();
  const options = `-p ${port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off`;
  await run('initdb', (at) => [
    '-D',
    `${at}/cluster`,
    '-U',
    'postgres',
    '-A',
    'trust',
    '-E',
    'UTF8',
    '--no-sync',
  ]);
  const start = () =>
    run('pg_ctl', (at) => ['start', '-D', `${at}/cluster`, '-l', `${at}/server.log`, '-o', options]);
  await start();

  return {
    port,
    /** Ends it without warning, and starts it again after `work`. */
    async whileAway(work: () => Promise<void>) {
      await run('pg_ctl', (at) => ['stop', '-D', `${at}/cluster`, '-m', 'immediate']);
      await work().finally(start);
    },
    async stop() {
      await run('pg_ctl', (at) => ['stop', '-D', `${at}/cluster`]);
      await rm(folder, { recursive: true });
    },
  };
}
