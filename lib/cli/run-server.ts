import { readSettings } from '@/lib/core/settings';
import { untilAborted } from '@/lib/core/waiting';
import { publicUrlOf } from './address';
import type { Purpose } from './data-folder';
import { withInstallation } from './installation';
import { stopSignal } from './stop-signal';
import { listen } from './web-server';
import { superviseWorker } from './worker-process';

export interface ServerPlan {
  purpose: Purpose;
  worker: boolean;
  /**
   * Runs on the migrated database before any request or job, and answers with what to tell the
   * operator. A stop does not wait for it, so it must be able to carry on at the next start.
   */
  prepare: () => Promise<string | null>;
}

/** Serves until a signal asks it to stop. */
export async function runServer({ purpose, worker, prepare }: ServerPlan): Promise<void> {
  const settings = readSettings();
  const stop = stopSignal();
  const web = await listen(settings);
  try {
    await withInstallation({ settings, purpose, servesWeb: true }, async () => {
      const stopped = untilAborted(stop).then(() => null);
      const advice = await Promise.race([prepare(), stopped]);
      if (stop.aborted) return;
      await web.loadApplication();
      console.log(`Positive Pay is ready at ${publicUrlOf(settings)}${advice ? `\n\n${advice}` : ''}`);
      await Promise.all([worker && superviseWorker(stop), stopped.then(() => web.close())]);
    });
  } finally {
    await web.close();
  }
}
