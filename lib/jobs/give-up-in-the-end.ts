import type { Job, JobHelpers, Task } from 'graphile-worker';
import { z } from 'zod';
import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { pool } from '@/lib/db/pool';
import { isOutage } from '@/lib/db/postgres-errors';

/** From here on a job may be what kills its worker, or only the neighbour of the one that does. */
export const SUSPECT_AFTER_INTERRUPTIONS = 2;

export interface Steps {
  /** May run again after it has committed, or been given up, and must then do nothing. */
  run: (failures: number) => Promise<void>;
  /** Tells whoever waits for the work that it will not be done. */
  giveUp: () => Promise<void>;
}

interface Tries {
  failures: number;
  interruptions: number;
}

const payloadSchema = z.object({ interruptions: z.int().default(0) });

/** The queue counts every start as an attempt, and backs off by that count. It has no call to change it. */
const RECORD_TRIES = `
  UPDATE graphile_worker._private_jobs
  SET attempts = $3, payload = (payload::jsonb || jsonb_build_object('interruptions', $4::integer))::json
  WHERE id = $1 AND locked_by = $2`;

function valuesFor(job: Job, { failures, interruptions }: Tries): unknown[] {
  return [job.id, job.locked_by, failures, interruptions];
}

let lastSuspect: Promise<unknown> = Promise.resolve();

function afterOtherSuspects(work: () => Promise<void>): Promise<void> {
  const turn = lastSuspect.then(work);
  lastSuspect = Promise.allSettled([turn]);
  return turn;
}

async function tryOnce({ run, giveUp }: Steps, tries: Tries, helpers: JobHelpers): Promise<void> {
  const { job } = helpers;
  const { failures, interruptions } = tries;
  // A killed worker records nothing, so a try counts as interrupted until it ends. This goes through the
  // work's own pool, so that a try which could get no connection does not count at all.
  const { rowCount } = await pool().query(
    RECORD_TRIES,
    valuesFor(job, { failures, interruptions: interruptions + 1 }),
  );
  if (rowCount === 0) throw new Error('The job has passed to another worker.');

  try {
    if (interruptions >= LIMITS.jobInterruptions) {
      log.error({ task: job.task_identifier, jobId: job.id }, 'Giving up a job that is always interrupted');
      await giveUp();
    }
    await run(failures);
  } catch (error) {
    if (isOutage(error)) throw error;
    await helpers.query(RECORD_TRIES, valuesFor(job, { failures: failures + 1, interruptions }));
    if (failures + 1 >= LIMITS.jobFailures) await giveUp();
    throw error;
  }
}

/**
 * A task that is tried until it succeeds, or plainly never will. A try that a kill or an outage cuts short
 * says little about the work, so those are counted apart from failures, and lengthen no pause.
 */
export function giveUpInTheEnd(stepsFor: (payload: unknown) => Steps): Task {
  return async (payload, helpers) => {
    const steps = stepsFor(payload);
    const tries = { failures: helpers.job.attempts - 1, ...payloadSchema.parse(payload) };
    await helpers.query(RECORD_TRIES, valuesFor(helpers.job, tries));
    const work = (): Promise<void> => tryOnce(steps, tries, helpers);
    await (tries.interruptions < SUSPECT_AFTER_INTERRUPTIONS ? work() : afterOtherSuspects(work));
  };
}
