import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { lock } from 'proper-lockfile';
import { errorCode, nullOn } from '@/lib/core/error-code';
import { log } from '@/lib/core/log';
import { StartupError } from '@/lib/core/startup-error';

/** A holder renews its lock far more often than this, so only a killed one lets it lapse. */
const LAPSE_MILLISECONDS = 5000;
const RETRY_MILLISECONDS = 200;
const WAIT_MILLISECONDS = 360_000;

async function acquire(dataFolder: string): Promise<() => Promise<void>> {
  const deadline = performance.now() + WAIT_MILLISECONDS;
  for (;;) {
    try {
      return await lock(dataFolder, {
        lockfilePath: join(dataFolder, 'postgres.lock'),
        stale: LAPSE_MILLISECONDS,
        update: LAPSE_MILLISECONDS / 5,
        onCompromised: (error) => log.warn({ error }, 'The lock on the data folder lapsed'),
      });
    } catch (error) {
      // The library's own retries would also wait out an error that cannot pass, such as a read-only disk.
      if (errorCode(error) !== 'ELOCKED') throw error;
    }
    if (performance.now() > deadline) {
      throw new StartupError(`Another process is still starting or stopping the Postgres in ${dataFolder}.`);
    }
    await sleep(RETRY_MILLISECONDS);
  }
}

/** Lets one process at a time create, start or stop the data folder's Postgres. */
export async function withFolderLock<Result>(
  dataFolder: string,
  work: () => Promise<Result>,
): Promise<Result> {
  const release = await acquire(dataFolder);
  try {
    return await work();
  } finally {
    await release().catch(nullOn('ERELEASED'));
  }
}
