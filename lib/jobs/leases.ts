import type pg from 'pg';
import { log } from '@/lib/core/log';
import { pool } from '@/lib/db/pool';
import type { Chore } from './run-chore';

/**
 * The queue marks a running job with its worker's ID, and would wait four hours for a worker that
 * died. So a live worker holds an advisory lock on its ID, which ends with its connection.
 */
export function leaseOn(client: pg.Client): GraphileConfig.Plugin {
  let leases = Promise.resolve();
  async function take(workerId: string): Promise<void> {
    try {
      await client.query('SELECT pg_advisory_lock(hashtextextended($1, 0))', [workerId]);
    } catch (error) {
      await client.end();
      throw error;
    }
  }
  return {
    name: 'LeasePlugin',
    // Every slot waits for this before it takes its first job. A session may take one lock many times.
    worker: {
      hooks: {
        startWorker: (_context, { worker }) => (leases = leases.then(() => take(worker.workerPool.id))),
      },
    },
  };
}

/** Frees the jobs, and their named queues, of every worker that holds no lease. */
export const releaseAbandonedJobs: Chore = {
  name: 'release-abandoned-jobs',
  everySeconds: 2,
  async run() {
    const { rows } = await pool().query<{ workerId: string }>(`
      WITH busy AS MATERIALIZED (SELECT DISTINCT locked_by FROM graphile_worker.jobs WHERE locked_by IS NOT NULL)
      SELECT locked_by AS "workerId", graphile_worker.force_unlock_workers(ARRAY[locked_by])
      FROM busy
      WHERE pg_try_advisory_xact_lock(hashtextextended(locked_by, 0))`);
    for (const { workerId } of rows) log.warn({ workerId }, 'Released the jobs of a worker that is gone');
  },
};
