import { errorCode } from '@/lib/core/error-code';
import { scrub } from '@/lib/core/scrub';
import { readSettings } from '@/lib/core/settings';
import { StartupError } from '@/lib/core/startup-error';
import { backUpDatabase, noBank } from '@/lib/db/backup/back-up-database';
import { type Destination, requireRoom } from '@/lib/db/backup/write-archive';
import { describeSecret } from './backup-secret';
import { findSecret, locateDataFolder } from './data-folder';
import { withDatabase } from './installation';
import { stopSignal } from './stop-signal';

export interface BackupOptions {
  overwrite: boolean;
  secret: boolean;
}

function explain(error: unknown, { file, stop }: Destination): unknown {
  if (!(error instanceof Error) || error instanceof StartupError) return error;
  if (stop?.aborted) return new StartupError('Stopped before the backup was complete, so none was written.');
  // A system error's own message would name the draft, which is gone.
  const reason = 'path' in error ? errorCode(error) : scrub(error.message);
  return new StartupError(`The backup could not be written to ${file} (${reason ?? 'unknown fault'}).`);
}

/** It does not migrate, so a new release can back up an old one's database before the upgrade. */
export async function runBackup(file: string, options: BackupOptions): Promise<void> {
  const settings = readSettings();
  const dataFolder = locateDataFolder('bank', settings.DATA_DIR);
  // Opening a mistyped DATA_DIR would create a Postgres in it.
  if (!settings.DATABASE_URL && (await findSecret(dataFolder, 'database-password')) === null) throw noBank();
  const secret = await describeSecret(settings, dataFolder, options.secret);

  const destination = { file, overwrite: options.overwrite, stop: stopSignal() };
  try {
    await requireRoom(destination);
    const { takenAt } = await withDatabase({ settings, purpose: 'bank', servesWeb: false }, (url) =>
      backUpDatabase(url, secret, destination),
    );
    const advice =
      secret.value === null
        ? "It holds all of the bank's data. A restore also needs the installation's secret."
        : "It holds all of the bank's data and the installation's secret, so guard it as you do the server.";
    console.log(`Wrote ${file}, with the bank as it was at ${takenAt}.\n${advice}`);
  } catch (error) {
    throw explain(error, destination);
  }
}
