import parsePrometheus from 'parse-prometheus-text-format';
import pg from 'pg';
import { beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { answerHealth } from '@/lib/api/answer-health';
import { handleApiRequest } from '@/lib/api/handle-request';
import { log } from '@/lib/core/log';
import { pool } from '@/lib/db/pool';
import { openSession } from '@/lib/db/session';
import { runCutoff } from '@/lib/exceptions/cutoff/run-cutoff';
import { decideException } from '@/lib/exceptions/decisions/decide-exception';
import { writeGauges } from '@/lib/formats/prometheus';
import { runWorker } from '@/lib/jobs/run-worker';
import { exceptionsOf, openBank, presentmentCsv } from '@/lib/testing/bank';
import { useDatabase } from '@/lib/testing/database';

useDatabase();
// The database is taken away on purpose.
log.level = 'silent';

let bank;
beforeAll(async () => {
  bank = await openBank('2026-11-26T15:00:00Z');
});

async function health(query = '') {
  const response = await answerHealth(new Request(`http://127.0.0.1/api/health${query}`));
  const body = await response.json();
  return [response.status, body.code ?? body];
}

/** As another parser reads them, by name and label values: `jobs read_payees failed`. */
async function scrape() {
  const headers = { authorization: `Bearer ${bank.apiKey}` };
  const response = await handleApiRequest(new Request('http://127.0.0.1/api/v1/metrics', { headers }));
  expect(response.headers.get('content-type')).toContain('text/plain; version=0.0.4');
  return Object.fromEntries(
    parsePrometheus(await response.text()).flatMap(({ name, metrics }) =>
      metrics.map(({ labels = {}, value }) => [
        [name.replace('positive_pay_', ''), ...Object.values(labels)].join(' '),
        Number(value),
      ]),
    ),
  );
}

const DEGRADED = [200, { status: 'degraded', database: 'ok', worker: 'down' }];

test('health follows the workers, and only its strict form fails without one', async () => {
  expect(await health('?probe=1')).toEqual(DEGRADED);
  expect(await health('?strict=true')).toEqual([503, 'worker_unavailable']);
  expect(await health('?strict=perhaps')).toEqual([422, 'invalid']);

  const stop = new AbortController();
  const workers = [1, 2].map(() => runWorker({ tasks: { none() {} }, chores: [] }, stop.signal));
  onTestFinished(() => stop.abort());
  await expect.poll(scrape).toMatchObject({ workers: 2 });
  expect(await health('?strict=true')).toEqual([200, { status: 'ok', database: 'ok', worker: 'ok' }]);

  stop.abort();
  await Promise.all(workers);
  await expect.poll(health).toEqual(DEGRADED);
});

test('a worker that is connected but has fallen silent is not alive', async () => {
  const { client } = await openSession(process.env.DATABASE_URL);
  onTestFinished(() => client.end());
  const lastBeat = (secondsAgo) =>
    client.query(
      `SET application_name = 'positive-pay worker ${Math.round(Date.now() / 1000) - secondsAgo}'`,
    );

  await lastBeat(0);
  expect(await scrape()).toMatchObject({ workers: 1 });
  await lastBeat(60);
  expect(await health()).toEqual(DEGRADED);
});

test.each([
  ['refuses', () => Promise.reject(new Error('connect ECONNREFUSED'))],
  ['never answers', () => new Promise(() => {})],
])('health is 503 when the database %s', async (_fault, query) => {
  const broken = vi.spyOn(pg.Pool.prototype, 'query').mockImplementation(query);
  onTestFinished(() => broken.mockRestore());

  expect(await health()).toEqual([503, 'database_unavailable']);
});

test('a process whose every connection is busy is healthy', async () => {
  const taken = await Promise.all(Array.from({ length: pool().options.max }, () => pool().connect()));
  onTestFinished(() => taken.forEach((connection) => connection.release()));

  expect(await health()).toEqual(DEGRADED);
});

test('jobs are counted and aged by task and state', async () => {
  await pool().query(`
    SELECT graphile_worker.add_job('read_payees', json_build_object('n', n)) FROM generate_series(1, 4) n;
    UPDATE graphile_worker._private_jobs SET created_at = now() - interval '1 hour' * (payload ->> 'n')::int,
      last_error = CASE WHEN payload ->> 'n' > '2' THEN 'Failed' END,
      locked_at = CASE WHEN payload ->> 'n' = '4' THEN now() - interval '9 hours' END`);

  const metrics = await scrape();

  const read = (state) => [
    metrics[`jobs read_payees ${state}`],
    Math.round(metrics[`oldest_job_age_seconds read_payees ${state}`] / 3600),
  ];
  expect(['waiting', 'failed', 'running'].map(read)).toEqual([
    [2, 2],
    [1, 3],
    [1, 9],
  ]);
  expect(metrics).toMatchObject({ 'jobs make_download waiting': 0, mails_queued: 0, webhooks_queued: 0 });
});

test("exceptions are measured against their deadline by the product's clock", async () => {
  const { user, account } = await bank.addClient();
  await bank.present(presentmentCsv(account, [{ serial: 1 }, { serial: 2 }, { serial: 3 }]));
  const [{ id, deadline }] = await exceptionsOf(user);
  await decideException(user, id, { decision: 'pay' });
  const toDeadline = (minutes) => new Date(new Date(deadline).getTime() - minutes * 60_000);

  await bank.setClockWithoutJobs(toDeadline(60));
  const metrics = await scrape();
  expect(metrics).toMatchObject({
    exceptions_undecided: 2,
    'exceptions_near_deadline 15': 0,
    'exceptions_near_deadline 60': 2,
    exceptions_past_deadline: 0,
  });
  expect(metrics.mails_queued).toBe(
    (await pool().query(`SELECT FROM mails WHERE state = 'queued'`)).rowCount,
  );

  await bank.setClockWithoutJobs(toDeadline(0));
  expect(await scrape()).toMatchObject({ 'exceptions_near_deadline 60': 0, exceptions_past_deadline: 3 });

  await runCutoff();
  expect(await scrape()).toMatchObject({ exceptions_past_deadline: 3 });

  await bank.setClock(toDeadline(-1));
  expect(await scrape()).toMatchObject({ exceptions_undecided: 0, exceptions_past_deadline: 0 });
});

test("a label's text survives the format", () => {
  const labels = { task: 'a "quoted" \\ and\na line' };
  const [gauge] = parsePrometheus(
    writeGauges([{ name: 'odd', help: 'Odd.', samples: [{ labels, value: 1 }] }]),
  );

  expect(gauge).toEqual({ name: 'odd', help: 'Odd.', type: 'GAUGE', metrics: [{ labels, value: '1' }] });
});
