import { existsSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { withSession } from '@/lib/db/session';
import { POSTGRES_15, startPostgres15 } from '@/lib/testing/postgres-15';
import { install, openAccount } from '@/lib/testing/process-test';

const skipped = !POSTGRES_15 && !process.env.CI;

let postgres: Awaited<ReturnType<typeof startPostgres15>> | undefined;

const urlOf = (user: string, database: string) =>
  `postgresql://${user}@127.0.0.1:${postgres?.port}/${database}`;

async function administer(...statements: string[]): Promise<void> {
  await withSession(urlOf('postgres', 'postgres'), async (client) => {
    for (const statement of statements) await client.query(statement);
  });
}

beforeAll(async () => {
  if (skipped) return;
  postgres = await startPostgres15();
  await administer('CREATE ROLE bank LOGIN');
});
beforeEach(({ skip }) => skip(skipped, 'Postgres 15 is not installed'));
afterAll(() => postgres?.stop());

test('two servers start together on Postgres 15, as a plain owner, with nothing on disk', async () => {
  await administer('CREATE DATABASE pay OWNER bank');
  const environment = {
    DATABASE_URL: urlOf('bank', 'pay'),
    APP_SECRET: 'a secret that both of the servers share',
  };
  const [first, second] = [await install({ environment }), await install({ environment })];

  await Promise.all([first.serve(), second.serve(['serve', '--no-worker'])]);

  const account = await openAccount(second, (await first.init()).apiKey);
  await expect.poll(await account.send()).toBe('processed');
  expect(existsSync(first.dataFolder)).toBe(false);
});

test.each([
  ['not_utf8', `OWNER bank ENCODING 'LATIN1' TEMPLATE template0`, /^The database .* UTF8 is needed\.\n$/],
  ['not_ours', 'OWNER postgres', /^The database could not be migrated \(permission denied.*\)\.\n$/],
])('the database %s is refused in one sentence', async (name, definition, sentence) => {
  await administer(`CREATE DATABASE ${name} ${definition}`);
  const product = await install({ environment: { DATABASE_URL: urlOf('bank', name) } });

  expect(await product.run(['serve'])).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(sentence),
  });
});
