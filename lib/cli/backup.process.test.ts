import { existsSync } from 'node:fs';
import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { freePort } from '@/lib/db/embedded/free-port';
import { withSession } from '@/lib/db/session';
import { Installation } from '@/lib/testing/installation';
import { POSTGRES_15, startPostgres15 } from '@/lib/testing/postgres-15';
import { install, openAccount } from '@/lib/testing/process-test';

const refusal = (cause) => ({ exitCode: 1, stdout: '', stderr: expect.stringMatching(cause) });
const done = (words) => ({ exitCode: 0, stdout: expect.stringContaining(words), stderr: '' });
const secretOf = ({ dataFolder }) => readFile(join(dataFolder, 'app-secret'), 'utf8');
const withSftp = async () => ({ environment: { SFTP_PORT: String(await freePort()) } });

let source, apiKey, backup;
beforeAll(async () => {
  source = await Installation.create(await withSftp());
  ({ apiKey } = await source.copySandbox());
  await source.serve(['serve', '--no-worker']);
  await (await openAccount(source, apiKey)).send();
  backup = join(source.home, 'bank.backup');
  expect(await source.run(['backup', backup])).toEqual(done("and the installation's secret"));
});
afterAll(() => source.remove());

test("a running server's backup comes up on a new machine, with its keys, its secret and its queue", async () => {
  const target = await install();

  expect(await target.run(['restore', backup])).toEqual(done('Restored the bank'));

  expect(await secretOf(target)).toBe(await secretOf(source));
  await target.serve();
  const headers = { Authorization: `Bearer ${apiKey}` };
  const listChecks = async () => (await fetch(`${target.origin}/api/v1/checks`, { headers })).json();
  await expect.poll(listChecks).toMatchObject({ data: [{ serial: '1001', amountCents: 1250 }] });
  expect(await target.run(['restore', backup])).toEqual(refusal(/^Another server is already using/));
});

test.each([
  ['lost', { APP_SECRET: 'x'.repeat(32) }, 0],
  ['the same after all', {}, 2],
])('with --other-secret, where the secret is %s, SFTP starts', async (_, secret, keptKeyCount) => {
  const target = await install({ environment: { ...(await withSftp()).environment, ...secret } });
  async function hostKeysOf(product) {
    const read = (client) => client.query('SELECT private_key FROM host_keys');
    return (await withSession((await product.postgres()).url, read)).rows.map((row) => row.private_key);
  }

  expect(await target.run(['restore', backup, '--other-secret'])).toEqual(done('Restored the bank'));
  await target.serve(['serve', '--no-worker']);

  const [before, after] = [await hostKeysOf(source), await hostKeysOf(target)];
  expect(after).toHaveLength(2);
  expect(after.filter((key) => before.includes(key))).toHaveLength(keptKeyCount);
});

test('what is refused leaves no data folder behind', async () => {
  const target = await install();
  const half = join(target.home, 'half.backup');
  await writeFile(half, (await readFile(backup)).subarray(0, 2000));

  expect(await target.run(['restore', half])).toEqual(refusal(/is cut short/));
  expect(await target.run(['restore', backup], { APP_SECRET: 'x'.repeat(32) })).toEqual(
    refusal(/^APP_SECRET is not/),
  );
  expect(await target.run(['restore', backup, '--check'])).toEqual(done('is intact'));
  expect(await target.run(['backup', 'other.backup'])).toEqual(refusal(/^There is no bank/));
  expect(await source.run(['backup', backup])).toEqual(refusal(/already exists/));
  expect(await source.run(['backup', 'nowhere/bank.backup'])).toEqual(
    refusal(/could not be written .*ENOENT/),
  );
  expect(existsSync(target.dataFolder)).toBe(false);
});

test.skipIf(!POSTGRES_15 && !process.env.CI)(
  'a bank moves to its own Postgres 15, as a plain owner, with its secret kept apart',
  async () => {
    const postgres = await startPostgres15();
    onTestFinished(postgres.stop);
    const urlOf = (user, database) => `postgresql://${user}@127.0.0.1:${postgres.port}/${database}`;
    await withSession(urlOf('postgres', 'postgres'), async (client) => {
      await client.query('CREATE ROLE bank LOGIN');
      await client.query('CREATE DATABASE pay OWNER bank');
    });
    const target = await install({ environment: { DATABASE_URL: urlOf('bank', 'pay') } });
    const file = join(target.home, 'bank.backup');
    expect(await source.run(['backup', file, '--no-secret'])).toEqual(done('also needs'));
    const secret = { APP_SECRET: await secretOf(source) };

    expect(await target.run(['restore', file])).toEqual(refusal(/^The backup does not hold its secret/));
    expect(await target.run(['restore', file, '--skip-interchanges', '500'], secret)).toEqual(
      done('Restored'),
    );

    const next = (client) => client.query(`SELECT nextval('interchange_numbers')::integer`);
    expect((await withSession(urlOf('bank', 'pay'), next)).rows).toEqual([{ nextval: 501 }]);
    expect(await target.run(['audit', 'verify'], secret)).toEqual(await source.run(['audit', 'verify']));
    expect(await target.run(['backup', 'again.backup'], secret)).toEqual(done('also needs'));
    expect(await target.run(['restore', file, '--other-secret'])).toEqual(
      refusal(/^The database is not empty/),
    );
    expect(existsSync(target.dataFolder)).toBe(false);
  },
);
