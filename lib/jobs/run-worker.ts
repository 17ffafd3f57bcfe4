import type { TaskList } from 'graphile-worker';
import { log } from '@/lib/core/log';
import { finishesWithin, untilAborted } from '@/lib/core/waiting';
import { beatUntil } from '@/lib/db/heartbeat';
import { releaseAbandonedJobs } from './leases';
import { logJobs } from './log-jobs';
import { type Chore, runChore } from './run-chore';
import { runJobs } from './run-jobs';

const WORKER_GRACE_SECONDS = 10;

/** It runs again only after it has lost its connection. */
const heartbeat: Chore = { name: 'heartbeat', everySeconds: 1, run: beatUntil };

export interface Work {
  tasks: TaskList;
  chores: readonly Chore[];
}

/** Works until asked to stop. Chores run beside the job slots, so big files cannot delay a cutoff. */
export async function runWorker({ tasks, chores }: Work, stop: AbortSignal): Promise<void> {
  const working = Promise.all([
    runJobs(logJobs(tasks), stop),
    ...[heartbeat, releaseAbandonedJobs, ...chores].map((chore) => runChore(chore, stop)),
  ]);
  await Promise.race([working, untilAborted(stop)]);
  if (!(await finishesWithin(WORKER_GRACE_SECONDS, working))) {
    log.warn('Stopping in the middle of work, which the next worker will do again');
  }
}
