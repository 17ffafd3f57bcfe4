import type { TaskList } from 'graphile-worker';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { runtimeSettings } from '@/lib/core/settings';
import { transaction } from '@/lib/db/client';
import { enqueue as enqueueJob } from '@/lib/db/jobs';
import { pool } from '@/lib/db/pool';
import { withSession } from '@/lib/db/session';
import { storeFile } from '@/lib/files/store-file';
import { useDatabase } from '@/lib/testing/database';
import { releaseAbandonedJobs } from './leases';
import type { Chore } from './run-chore';
import { JOB_SLOTS } from './run-jobs';
import { runWorker } from './run-worker';

useDatabase();
// These tests cause failures on purpose.
log.level = 'silent';

const workers: (() => Promise<void>)[] = [];
let started: string[];
let finishHeldJobs: () => void;
let tasks: TaskList;

beforeEach(() => {
  const held = new Promise<void>((resolve) => (finishHeldJobs = resolve));
  started = [];
  tasks = {
    note: (name) => void started.push(name as string),
    hold: (name) => {
      started.push(name as string);
      return held;
    },
  };
});

afterEach(async () => {
  finishHeldJobs();
  await Promise.all(workers.splice(0).map((stop) => stop()));
  await pool().query('TRUNCATE graphile_worker._private_jobs, graphile_worker._private_job_queues');
});

function startWorker(chores: Chore[] = []): () => Promise<void> {
  const stop = new AbortController();
  const running = runWorker({ tasks, chores }, stop.signal);
  function stopWorker(): Promise<void> {
    stop.abort();
    return running;
  }
  workers.push(stopWorker);
  return stopWorker;
}

async function enqueue(task: 'note' | 'hold', name: string, queue: string | null = null): Promise<void> {
  await pool().query('SELECT graphile_worker.add_job($1, $2, $3)', [task, JSON.stringify(name), queue]);
}

async function lockHolders(): Promise<(string | null)[]> {
  const { rows } = await pool().query('SELECT locked_by FROM graphile_worker.jobs ORDER BY id');
  return rows.map((row) => row.locked_by);
}

/** A connection of the test's own, to another database, outlives what it does to this one. */
async function administer(statement: (database: string) => string): Promise<void> {
  const url = new URL(runtimeSettings().databaseUrl);
  const database = url.pathname.slice(1);
  url.pathname = 'postgres';
  await withSession(url.href, (client) => client.query(statement(database)));
}

test("a dead worker's job runs again, and its queue moves on", async () => {
  await enqueue('note', 'first', 'client');
  await pool().query(`
    UPDATE graphile_worker._private_jobs SET locked_by = 'pool-dead', locked_at = now();
    UPDATE graphile_worker._private_job_queues SET locked_by = 'pool-dead', locked_at = now()`);
  await enqueue('note', 'second', 'client');

  startWorker();

  await expect.poll(() => started).toEqual(['first', 'second']);
});

test("a live worker's job stays its own", async () => {
  await enqueue('hold', 'long', 'client');
  startWorker();
  await expect.poll(() => started).toEqual(['long']);
  const holders = await lockHolders();

  await releaseAbandonedJobs.run();

  expect(holders).toEqual([expect.stringMatching(/^pool-/)]);
  expect(await lockHolders()).toEqual(holders);
});

test('a chore runs while every job slot is taken, one run at a time, and again after it fails', async () => {
  for (let slot = 0; slot < JOB_SLOTS; slot++) await enqueue('hold', `file ${slot}`);
  const runs = { active: 0, mostActive: 0, whileFull: 0 };
  async function run(): Promise<never> {
    runs.mostActive = Math.max(runs.mostActive, ++runs.active);
    await pool().query('SELECT pg_sleep(0.02)');
    if (started.length === JOB_SLOTS) runs.whileFull++;
    runs.active--;
    throw new Error('This chore always fails');
  }

  startWorker([{ name: 'cutoff', everySeconds: 0.001, run }]);

  await expect.poll(() => runs.whileFull).toBeGreaterThan(2);
  expect(runs.mostActive).toBe(1);
});

test("a small file passes other clients' large files, but not its own client's", async () => {
  const names = new Map();
  tasks.process_issue_file = ({ fileId }) => {
    const name = names.get(fileId);
    return name.includes('large') ? tasks.hold(name) : tasks.note(name);
  };
  async function submit(client, size) {
    const { id } = await storeFile([Buffer.alloc(LIMITS.smallFileBytes + (size === 'large' ? 1 : 0))]);
    names.set(id, `${client} ${size}`);
    await transaction(() => enqueueJob('process_issue_file', { fileId: id }, `client:${client}`));
  }
  for (let slot = 0; slot < JOB_SLOTS; slot++) await submit(slot, 'large');
  startWorker();
  await expect.poll(() => started).toHaveLength(JOB_SLOTS);

  await submit('queued', 'large');
  await submit('queued', 'small');
  await submit('other', 'small');
  await expect.poll(() => started.slice(JOB_SLOTS)).toEqual(['other small']);

  finishHeldJobs();
  await expect.poll(() => started.slice(JOB_SLOTS)).toEqual(['other small', 'queued large', 'queued small']);
});

test('work resumes after the database was away in the middle of a job', async () => {
  let choreFailures = 0;
  const run = () =>
    pool()
      .query('SELECT')
      .catch(() => choreFailures++);
  await enqueue('hold', 'interrupted', 'client');
  await enqueue('note', 'next', 'client');
  startWorker([{ name: 'cutoff', everySeconds: 0.05, run }]);
  await expect.poll(() => started).toEqual(['interrupted']);

  await administer((database) => `ALTER DATABASE ${database} ALLOW_CONNECTIONS false`);
  await administer(
    (database) => `SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = '${database}'`,
  );
  await expect.poll(() => choreFailures).toBeGreaterThan(1);
  finishHeldJobs();
  await administer((database) => `ALTER DATABASE ${database} ALLOW_CONNECTIONS true`);

  await expect.poll(() => started).toEqual(['interrupted', 'interrupted', 'next']);
  await expect.poll(lockHolders).toEqual([]);
});

test('a worker that is asked to stop first finishes its job', async () => {
  await enqueue('hold', 'running', 'client');
  const stop = startWorker();
  await expect.poll(() => started).toEqual(['running']);

  const stopped = stop();
  expect(await lockHolders()).toEqual([expect.stringMatching(/^pool-/)]);
  finishHeldJobs();
  await stopped;

  expect(await lockHolders()).toEqual([]);
});
