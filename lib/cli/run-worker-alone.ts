import { log } from '@/lib/core/log';
import { readSettings } from '@/lib/core/settings';
import { runWorker } from '@/lib/jobs/run-worker';
import { chores, tasks } from '@/lib/jobs/tasks';
import { withInstallation } from './installation';
import { stopSignal } from './stop-signal';
import { exitWithSupervisor } from './worker-process';

/** Node would print the error with all that it carries. */
function logAndDie(error: unknown): never {
  log.fatal({ error }, 'The worker met a fault that it cannot recover from');
  process.exit(1);
}

export async function runWorkerAlone(): Promise<void> {
  process.on('uncaughtException', logAndDie);
  const settings = readSettings();
  const stop = stopSignal();
  exitWithSupervisor();
  await withInstallation({ settings, purpose: 'bank', servesWeb: false }, () => {
    log.info('The worker is running');
    return runWorker({ tasks, chores }, stop);
  });
}
