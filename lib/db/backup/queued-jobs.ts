import { pipeline } from 'node:stream/promises';
import type pg from 'pg';
import { from as copyFrom, to as copyTo } from 'pg-copy-streams';
import { MAY_BE_LONG } from '../jobs';
import type { Section } from './format';

/**
 * The queue's tables are its library's, which may reshape them, so jobs are kept in columns of our own.
 * Their locks are left behind: a job that was running has committed nothing, or knows that it is done.
 * So are their flags, and each is restored as one that may be long.
 */
export function copyJobsOut(client: pg.Client): Section {
  return client.query(
    copyTo(`COPY (
      SELECT id, task_identifier, payload, queue_name, job.priority, job.run_at, job.attempts, job.last_error
      FROM graphile_worker.jobs job JOIN graphile_worker._private_jobs USING (id)) TO STDOUT`),
  );
}

export async function copyJobsIn(client: pg.Client, jobs: Section): Promise<void> {
  await client.query(`
    CREATE TEMP TABLE kept_jobs (
      id bigint, task text, payload json, queue text, priority integer, run_at timestamptz, attempts integer, last_error text
    ) ON COMMIT DROP`);
  await pipeline(jobs, client.query(copyFrom('COPY kept_jobs FROM STDIN')));
  await client.query(`
    CREATE TEMP TABLE added_jobs ON COMMIT DROP AS
      SELECT (graphile_worker.add_job(task, payload, queue_name := queue, run_at := run_at, priority := priority,
        flags := '{${MAY_BE_LONG}}')).id,
        attempts, last_error
      FROM (SELECT * FROM kept_jobs ORDER BY id) kept;
    UPDATE graphile_worker._private_jobs job SET attempts = added.attempts, last_error = added.last_error
    FROM added_jobs added WHERE added.id = job.id`);
}
