import { readSettings } from '@/lib/core/settings';
import { untilAborted } from '@/lib/core/waiting';
import type { SftpServer } from '@/lib/sftp/sftp-server';
import { publicUrlOf } from './address';
import { locateDataFolder, type Purpose } from './data-folder';
import { withInstallation } from './installation';
import { startSftp } from './start-sftp';
import { stopSignal } from './stop-signal';
import { listen } from './web/web-server';
import { superviseWorker } from './worker-process';

export interface ServerPlan {
  purpose: Purpose;
  worker: boolean;
  /**
   * Runs on the migrated database before any request or job, and answers with what to tell the
   * operator. A stop does not wait for it, so it must be able to carry on at the next start.
   */
  prepare: (dataFolder: string) => Promise<string | null>;
}

/** Serves until a signal asks it to stop. */
export async function runServer({ purpose, worker, prepare }: ServerPlan): Promise<void> {
  const settings = readSettings();
  const stop = stopSignal();
  const web = await listen(settings);
  let sftp: SftpServer | null = null;
  const close = (): Promise<unknown> => Promise.all([web.close(), sftp?.close()]);
  try {
    sftp = await startSftp(settings, purpose);
    await withInstallation({ settings, purpose, servesWeb: true }, async () => {
      const stopped = untilAborted(stop).then(() => null);
      await sftp?.prepare();
      const advice = await Promise.race([prepare(locateDataFolder(purpose, settings.DATA_DIR)), stopped]);
      if (stop.aborted) return;
      sftp?.open();
      await web.loadApplication();
      console.log(`Positive Pay is ready at ${publicUrlOf(settings)}${advice ? `\n\n${advice}` : ''}`);
      await Promise.all([worker && superviseWorker(stop), stopped.then(close)]);
    });
  } finally {
    await close();
  }
}
