import { existsSync, readdirSync } from 'node:fs';
import { assert, expect, test } from 'vitest';
import { childrenOf, install, openAccount } from '@/lib/testing/process-test';

test('the product recovers from kill -9 of the worker, Postgres, the server, and all of them', async () => {
  const product = await install();
  const { apiKey } = await product.copySandbox();
  let server = await product.serve();
  const account = await openAccount(product, apiKey);

  async function expectWorking(): Promise<void> {
    await expect.poll(() => product.isHealthy()).toBe(true);
    await expect.poll(await account.send()).toBe('processed');
  }
  async function postgresPid(): Promise<number> {
    const postgres = await product.postgres();
    assert(postgres);
    return postgres.pid;
  }
  await expectWorking();

  const [workerPid] = await childrenOf(server.child);
  process.kill(workerPid, 'SIGKILL');
  await expectWorking();

  const killedPid = await postgresPid();
  process.kill(killedPid, 'SIGKILL');
  await expect.poll(postgresPid).not.toBe(killedPid);
  await expectWorking();
  expect(server.stderr.match(/The worker died/g), 'only the worker that was killed').toHaveLength(1);

  // The worker shares the server's output, so this waits for it to follow its parent.
  const orphanPid = await postgresPid();
  await server.stop('SIGKILL');
  server = await product.serve();
  await expectWorking();
  expect(await postgresPid()).toBe(orphanPid);

  const everyone = [...(await childrenOf(server.child)), orphanPid];
  process.kill(Number(server.child.pid), 'SIGSTOP');
  for (const pid of everyone) process.kill(pid, 'SIGKILL');
  await server.stop('SIGKILL');
  server = await product.serve();
  await expectWorking();

  expect(await server.stop()).toMatchObject({ exitCode: 0 });
  expect(await product.postgres()).toBeNull();
});

test('a first start that is killed while it creates Postgres does not spoil the next', async () => {
  const product = await install();
  const first = product.start(['serve']);
  const hasBegun = () =>
    existsSync(product.dataFolder) &&
    readdirSync(product.dataFolder).some((name) => /^postgres(\.draft|$)/.test(name));
  await expect.poll(hasBegun).toBe(true);
  await first.stop('SIGKILL');

  await product.serve();

  expect(await product.isHealthy()).toBe(true);
});
