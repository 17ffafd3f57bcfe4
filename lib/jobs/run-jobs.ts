import { runTaskList, type TaskList } from 'graphile-worker';
import pg from 'pg';
import { log } from '@/lib/core/log';
import { runtimeSettings } from '@/lib/core/settings';
import { pause, untilAborted } from '@/lib/core/waiting';
import { MAY_BE_LONG } from '@/lib/db/jobs';
import { queueLogger } from '@/lib/db/queue-logger';
import { KEEP_ALIVE, openSession, type Session } from '@/lib/db/session';
import { leaseOn } from './leases';

export const JOB_SLOTS = 4;

/** One more slot takes only small files, so that they are loaded while long jobs fill the rest. */
const LANES = [{ concurrency: JOB_SLOTS }, { concurrency: 1, forbiddenFlags: [MAY_BE_LONG] }];

/** A new job is announced, but the next one in a named queue is found only by looking. */
const POLL_MILLISECONDS = 250;
const RECONNECT_PAUSE_SECONDS = 1;

function openQueuePool(databaseUrl: string): pg.Pool {
  // The query that meets a broken connection reports it. Unheard, the event would end the process.
  const note = (error: Error): void => log.debug({ error }, 'A connection of the job queue broke');
  return new pg.Pool({ connectionString: databaseUrl, max: JOB_SLOTS + 1, ...KEEP_ALIVE })
    .on('error', note)
    .on('connect', (client) => client.on('error', note));
}

/** Runs jobs under one worker ID for each lane, until asked to stop or until their leases are lost. */
async function runShift(tasks: TaskList, session: Session, stopped: Promise<void>): Promise<void> {
  const queuePool = openQueuePool(runtimeSettings().databaseUrl);
  const lease = leaseOn(session.client);
  const workers = LANES.map((lane) =>
    runTaskList(
      {
        ...lane,
        pollInterval: POLL_MILLISECONDS,
        noHandleSignals: true,
        logger: queueLogger,
        preset: {
          plugins: [lease],
          // With batches, a failure to record a job's outcome ends the shift. Without, it ends the process.
          worker: { completeJobBatchDelay: 0, failJobBatchDelay: 0 },
        },
      },
      tasks,
      queuePool,
    ),
  );
  try {
    await Promise.race([...workers.map(({ promise }) => promise), stopped, session.ended]);
  } finally {
    await Promise.race([
      Promise.allSettled(workers.map(async (worker) => worker.gracefulShutdown())),
      session.ended,
    ]);
    // Without the lease its jobs may be another worker's by now, so it must not record their outcome.
    void queuePool.end();
  }
}

/** Runs queued jobs until asked to stop, however often the database goes away. */
export async function runJobs(tasks: TaskList, stop: AbortSignal): Promise<void> {
  const stopped = untilAborted(stop);
  while (!stop.aborted) {
    try {
      const session = await openSession(runtimeSettings().databaseUrl);
      await runShift(tasks, session, stopped).finally(() => session.client.end());
    } catch (error) {
      log.error({ error }, 'The job queue is out of reach, and will be tried again');
    }
    await pause(RECONNECT_PAUSE_SECONDS, stop);
  }
}
