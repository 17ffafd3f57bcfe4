import { runTaskListOnce } from 'graphile-worker';
import { beforeAll, beforeEach, expect, test, vi } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { db } from '@/lib/db/client';
import { pool } from '@/lib/db/pool';
import { queueLogger } from '@/lib/db/queue-logger';
import { storeFile } from '@/lib/files/store-file';
import { getPresentmentFile } from '@/lib/presentment/get-presentment-file';
import { abandonPresentmentFile } from '@/lib/presentment/process-presentment-file';
import { submitPresentmentFile } from '@/lib/presentment/submit-presentment-file';
import { exceptionsOf, issueCsv, openBank, presentmentCsv, upload } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';
import { giveUpInTheEnd, SUSPECT_AFTER_INTERRUPTIONS } from './give-up-in-the-end';
import { releaseAbandonedJobs } from './leases';
import { tasks } from './tasks';

useDatabase();
// These tests cause failures on purpose.
log.level = 'silent';

let bank;
beforeAll(async () => void (bank = await openBank('2026-11-26T11:00:00Z')));
beforeEach(() => pool().query('TRUNCATE graphile_worker._private_jobs, graphile_worker._private_job_queues'));

const jobs = async () => (await pool().query('SELECT * FROM graphile_worker._private_jobs ORDER BY id')).rows;
const addJob = (payload = {}) => pool().query(`SELECT graphile_worker.add_job('work', $1)`, [payload]);

async function runDueJobs(taskList) {
  const connection = await pool().connect();
  const options = { logger: queueLogger, noHandleSignals: true };
  await runTaskListOnce(options, taskList, connection).promise;
  connection.release();
}

/** Gives each job one try, without its pause. */
async function tryEach(taskList, times = 1) {
  for (let time = 0; time < times; time++) {
    for (const { id } of await jobs()) {
      await pool().query(
        `UPDATE graphile_worker._private_jobs SET run_at = now() + CASE id WHEN $1 THEN interval '0' ELSE '1 day' END`,
        [id],
      );
      await runDueJobs(taskList);
    }
  }
}

/** Work that goes wrong in this way until it is given up. */
function troubledBy(trouble) {
  const giveUp = vi.fn();
  const run = async () => void (giveUp.mock.calls.length === 0 && (await trouble()));
  return { giveUp, taskList: { work: giveUpInTheEnd(() => ({ run, giveUp })) } };
}

const fail = () => pool().query('SELECT 1 / 0');
const loseConnection = () => pool().query('SELECT pg_terminate_backend(pg_backend_pid())');

test('outages neither use up the failures that a job is allowed, nor lengthen its pause', async () => {
  const trouble = vi.fn(loseConnection);
  const { giveUp, taskList } = troubledBy(trouble);
  await addJob();
  await tryEach(taskList, LIMITS.jobFailures + 1);
  expect(await jobs()).toMatchObject([{ attempts: 0 }]);

  trouble.mockImplementation(fail);
  await tryEach(taskList, LIMITS.jobFailures - 1);
  expect(giveUp).not.toHaveBeenCalled();
  await tryEach(taskList);
  expect(giveUp).toHaveBeenCalledOnce();
});

test('a job that never lives to its end is given up', async () => {
  const trouble = vi.fn(loseConnection).mockReturnValueOnce(new Promise(() => {}));
  const { giveUp, taskList } = troubledBy(trouble);
  await addJob();
  // All that the queue sees of a killed worker: a job that it took, and no lease.
  const { rows } = await pool().query(
    `UPDATE graphile_worker._private_jobs SET attempts = 1, locked_by = 'dead', locked_at = now() RETURNING *`,
  );
  void taskList.work({}, { job: rows[0], query: (text, values) => pool().query(text, values) });
  await expect.poll(() => trouble).toHaveBeenCalled();
  await releaseAbandonedJobs.run();

  await tryEach(taskList, LIMITS.jobInterruptions);

  expect(trouble).toHaveBeenCalledTimes(LIMITS.jobInterruptions);
  expect(giveUp).toHaveBeenCalledOnce();
  expect(await jobs()).toEqual([]);
});

test('suspects take turns, so that one is not blamed for the kills of another', async () => {
  let finish;
  const trouble = vi.fn(() => new Promise((resolve) => (finish = resolve)));
  const { taskList } = troubledBy(trouble);
  const interruptions = async () => (await jobs()).map(({ payload }) => payload.interruptions);
  const count = SUSPECT_AFTER_INTERRUPTIONS;
  await addJob({ interruptions: count });
  await addJob({ interruptions: count });

  const workers = [runDueJobs(taskList)];
  await expect.poll(() => trouble).toHaveBeenCalledOnce();
  workers.push(runDueJobs(taskList));
  await expect
    .poll(async () => (await jobs())[1])
    .toMatchObject({ locked_by: expect.any(String), attempts: 0 });
  expect(await interruptions()).toEqual([count + 1, count]);

  trouble.mockResolvedValue();
  finish();
  await Promise.all(workers);
  expect(trouble).toHaveBeenCalledTimes(2);
  expect(await jobs()).toEqual([]);
});

async function submitPresented(account, items) {
  const stored = await storeFile([Buffer.from(presentmentCsv(account, items))]);
  return (await submitPresentmentFile(bank.admin, { name: 'presented.csv' }, stored)).id;
}

const statusOf = async (id) => (await getPresentmentFile(bank.admin, id)).status;

const putOff = (fileId) =>
  db()
    .$executeRaw`UPDATE graphile_worker._private_jobs SET run_at = now() + '1 day' WHERE payload ->> 'fileId' = ${fileId}`;

test('a presentment file whose job waits to be retried is not overtaken', async () => {
  const { user, account } = await bank.addClient();
  await upload(user, issueCsv(account, [{ serial: 1 }]));
  await putOff(await submitPresented(account, [{ serial: 1, reference: 1 }]));
  await submitPresented(account, [{ serial: 1, reference: 2 }]);

  await runDueJobs(tasks);

  expect(await exceptionsOf(user)).toMatchObject([{ reference: '2', reasons: ['duplicate_paid'] }]);
});

test('a file is not given up for the fault of the one ahead of it', async () => {
  const { account } = await bank.addClient();
  await db().$executeRaw`ALTER TABLE paid_items ADD CONSTRAINT unlucky CHECK (amount_cents <> 1313)`;
  const faulty = await submitPresented(account, [{ serial: 1, amount: '13.13' }]);
  const sound = await submitPresented(account, [{ serial: 2 }]);
  await db().$executeRaw`UPDATE graphile_worker._private_jobs SET attempts = ${LIMITS.jobFailures - 1}`;
  await putOff(faulty);

  await runDueJobs(tasks);
  expect([await statusOf(faulty), await statusOf(sound)]).toEqual(['rejected', 'processing']);

  await tryEach(tasks);
  expect(await statusOf(sound)).toBe('processed');
});

test('a file has all its own tries, whatever its job went through for the one ahead', async () => {
  const { account } = await bank.addClient();
  await db().$executeRaw`ALTER TABLE paid_items ADD CONSTRAINT unluckier CHECK (amount_cents <> 1717)`;
  const ahead = await submitPresented(account, [{ serial: 1, amount: '17.17' }]);
  const behind = await submitPresented(account, [{ serial: 2, amount: '17.17' }]);
  await putOff(ahead);
  await runDueJobs(tasks);
  await pool().query(
    `UPDATE graphile_worker._private_jobs SET attempts = $1, payload = (payload::jsonb || $2)::json`,
    [LIMITS.jobFailures - 1, { interruptions: LIMITS.jobInterruptions }],
  );
  await abandonPresentmentFile(ahead);

  await tryEach(tasks, LIMITS.jobFailures - 1);
  expect(await statusOf(behind)).toBe('processing');

  await tryEach(tasks);
  expect(await statusOf(behind)).toBe('rejected');
});
