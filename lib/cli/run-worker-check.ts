import { readSettings } from '@/lib/core/settings';
import { StartupError } from '@/lib/core/startup-error';
import { checkServer } from '@/lib/db/check-server';
import { hasLiveWorkerHere } from '@/lib/db/heartbeat';

/** A health check for a worker's container, which has no port to ask. */
export async function runWorkerCheck(): Promise<void> {
  const { DATABASE_URL } = readSettings();
  if (!DATABASE_URL) {
    throw new StartupError('--check needs DATABASE_URL. Without it, ask /api/health?strict=true instead.');
  }
  await checkServer(DATABASE_URL);
  if (!(await hasLiveWorkerHere(DATABASE_URL))) throw new StartupError('No worker on this machine is alive.');
  console.log('A worker on this machine is alive.');
}
