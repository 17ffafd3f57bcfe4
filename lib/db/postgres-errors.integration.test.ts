import { afterEach, expect, test, vi } from 'vitest';
import { log } from '@/lib/core/log';
import { runtimeSettings } from '@/lib/core/settings';
import { useDatabase } from '@/lib/testing/database';
import { createStagingTable } from './bulk/staging-table';
import { db, transaction } from './client';
import { freePort } from './embedded/free-port';
import { closePool, pool } from './pool';
import { isOutage } from './postgres-errors';
import { withSession } from './session';

useDatabase();
// These tests cause failures on purpose.
log.level = 'silent';

afterEach(async () => {
  await closePool();
  vi.unstubAllEnvs();
});

const errorOf = (work) =>
  work.then(
    () => expect.unreachable(),
    (error) => error,
  );

const WAYS_IN = {
  'the driver': () => pool().query('SELECT'),
  'a model': () => db().bank.findFirst(),
  'raw SQL': () => db().$queryRaw`SELECT`,
  'a transaction': () => transaction(() => db().bank.findFirst()),
};

test.for([
  ['does not listen', async (url) => (url.port = String(await freePort()))],
  ['turns the connection down', (url) => (url.pathname = 'template0')],
])('a server that %s is an outage, however it is asked', async ([, spoil]) => {
  const url = new URL(runtimeSettings().databaseUrl);
  await spoil(url);
  vi.stubEnv('DATABASE_URL', url.href);

  for (const [way, ask] of Object.entries(WAYS_IN)) expect(await errorOf(ask()), way).toSatisfy(isOutage);
});

async function loseConnection() {
  const [{ pid }] = await db().$queryRaw`SELECT pg_backend_pid() AS pid`;
  await withSession(runtimeSettings().databaseUrl, (client) =>
    client.query('SELECT pg_terminate_backend($1, 30000)', [pid]),
  );
}

test.for([
  ['in a statement', () => db().$executeRaw`SELECT pg_terminate_backend(pg_backend_pid())`],
  ['before a statement', () => loseConnection().then(WAYS_IN['a model'])],
  ['before its commit', loseConnection],
  [
    'before a COPY',
    async () => {
      const table = await createStagingTable('numbers', { number: ['integer', (row) => row] });
      await loseConnection();
      await table.append([1]);
    },
  ],
])('a transaction that loses its connection %s meets an outage, and leaks nothing', async ([, work]) => {
  expect(await errorOf(transaction(work))).toSatisfy(isOutage);

  await expect.poll(() => pool().totalCount - pool().idleCount).toBe(0);
  expect(await WAYS_IN['a transaction']()).toBeNull();
});

test('a fault in the work is no outage, whatever its values say', async () => {
  const value = 'Connection terminated';
  expect(await errorOf(db().$queryRaw`SELECT ${value}::text::integer`)).not.toSatisfy(isOutage);
  expect(await errorOf(pool().query('SELECT $1::integer', [value]))).not.toSatisfy(isOutage);
});
