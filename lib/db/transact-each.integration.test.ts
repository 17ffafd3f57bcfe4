import { expect, test, vi } from 'vitest';
import { runCutoff } from '@/lib/exceptions/cutoff/run-cutoff';
import { exceptionsOf, openBank, presentmentCsv } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { db } from './client';
import { pool } from './pool';
import { isOutage } from './postgres-errors';
import { transactBatch, transactEach } from './transact-each';

useDatabase();

test('an account that cannot be closed is named, and keeps no other from its cutoff', async () => {
  const bank = await openBank();
  const clients = [await bank.addClient(), await bank.addClient()];
  for (const { account } of clients) await bank.present(presentmentCsv(account, [{ serial: 1 }]));
  const [faulty, sound] = await db().account.findMany({ orderBy: { id: 'asc' } });
  await pool().query(
    `ALTER TABLE exceptions ADD CONSTRAINT unlucky CHECK (closed_at IS NULL OR account_id <> '${faulty.id}')`,
  );
  const [{ deadline }] = await exceptionsOf(clients[0].user);
  await bank.setClockWithoutJobs(deadline);

  await expect(runCutoff()).rejects.toMatchObject({
    message: expect.stringContaining(faulty.id),
    errors: [expect.objectContaining({ message: expect.stringContaining('unlucky') })],
  });

  expect(await db().exception.findMany({ orderBy: { accountId: 'asc' } })).toMatchObject([
    { accountId: faulty.id, state: 'open' },
    { accountId: sound.id, state: 'defaulted' },
  ]);
});

test('an outage ends the round at once', async () => {
  const work = vi.fn(() => db().$executeRaw`SELECT pg_terminate_backend(pg_backend_pid())`);

  await expect(transactEach([{ id: 'first' }, { id: 'second' }], work)).rejects.toSatisfy(isOutage);

  expect(work).toHaveBeenCalledOnce();
});

test('a batch in which everything fails is given up early', async () => {
  const items = Array.from({ length: 2000 }, (_, index) => ({ id: String(index) }));
  const work = vi.fn(() => Promise.reject(new Error('The table is gone')));

  await expect(transactBatch(items, work)).rejects.toHaveProperty('errors.length', 10);

  expect(work.mock.calls.length).toBeLessThan(40);
});
