import { setFlagsFromString } from 'node:v8';
import { log } from '@/lib/core/log';
import { readSettings } from '@/lib/core/settings';
import { runWorker } from '@/lib/jobs/run-worker';
import { chores, tasks } from '@/lib/jobs/tasks';
import { withInstallation } from './installation';
import { stopSignal } from './stop-signal';
import { exitWithSupervisor } from './worker-process';

/** Where memory is plentiful, V8 lets garbage grow to three times what is live, and a large file makes much. */
const COLLECT_SOONER = '--heap-growing-percent=50';

/** Node would print the error with all that it carries. */
function logAndDie(error: unknown): never {
  log.fatal({ error }, 'The worker met a fault that it cannot recover from');
  process.exit(1);
}

export async function runWorkerAlone(): Promise<void> {
  setFlagsFromString(COLLECT_SOONER);
  process.on('uncaughtException', logAndDie);
  const settings = readSettings();
  const stop = stopSignal();
  exitWithSupervisor();
  await withInstallation({ settings, purpose: 'bank', servesWeb: false }, () => {
    log.info('The worker is running');
    return runWorker({ tasks, chores }, stop);
  });
}
