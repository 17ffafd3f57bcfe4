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
  /** For a job that does the work of others before its own: the ID of what it would try first. */
  findSubject?: () => Promise<string>;
  /** Tells whoever waits for the work that it will not be done. */
  giveUp: (subjectId?: string) => Promise<void>;
}

interface Tries {
  failures: number;
  interruptions: number;
  /** What the counts are held against. */
  subjectId?: string;
}

const payloadSchema = z.object({ interruptions: z.int().default(0), subjectId: z.string().optional() });

/** The queue counts every start as an attempt, and backs off by that count. It has no call to change it. */
const RECORD_TRIES = `
  UPDATE graphile_worker._private_jobs
  SET attempts = $3, payload = (payload::jsonb || $4::jsonb)::json
  WHERE id = $1 AND locked_by = $2`;

function valuesFor(job: Job, { failures, ...inPayload }: Tries): unknown[] {
  return [job.id, job.locked_by, failures, JSON.stringify(inPayload)];
}

let lastSuspect: Promise<unknown> = Promise.resolve();

function afterOtherSuspects(work: () => Promise<void>): Promise<void> {
  const turn = lastSuspect.then(work);
  lastSuspect = Promise.allSettled([turn]);
  return turn;
}

/**
 * A killed worker records nothing, so a try counts as interrupted until it ends. This goes through the
 * work's own pool, so that a try which could get no connection does not count at all.
 */
async function recordStart(job: Job, tries: Tries): Promise<boolean> {
  const begun = { ...tries, interruptions: tries.interruptions + 1 };
  return (await pool().query(RECORD_TRIES, valuesFor(job, begun))).rowCount === 1;
}

/** A new subject starts with a clean record. */
function heldAgainst(subjectId: string | undefined, tries: Tries): Tries {
  const isSame = tries.subjectId === undefined || tries.subjectId === subjectId;
  return isSame ? { ...tries, subjectId } : { failures: 0, interruptions: 0, subjectId };
}

async function tryOnce(
  { run, findSubject, giveUp }: Steps,
  earlier: Tries,
  helpers: JobHelpers,
): Promise<void> {
  const { job } = helpers;
  if (!(await recordStart(job, earlier))) throw new Error('The job has passed to another worker.');

  let tries = earlier;
  try {
    tries = heldAgainst(await findSubject?.(), earlier);
    if (tries.subjectId !== earlier.subjectId) await recordStart(job, tries);
    if (tries.interruptions >= LIMITS.jobInterruptions) {
      log.error({ task: job.task_identifier, jobId: job.id }, 'Giving up a job that is always interrupted');
      await giveUp(tries.subjectId);
    }
    await run(tries.failures);
  } catch (error) {
    if (isOutage(error)) throw error;
    const failures = tries.failures + 1;
    await helpers.query(RECORD_TRIES, valuesFor(job, { ...tries, failures }));
    if (failures >= LIMITS.jobFailures) await giveUp(tries.subjectId);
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
