import type pg from 'pg';
import { readSettings } from '@/lib/core/settings';
import { withArchive } from '@/lib/db/backup/read-archive';
import { restoreDatabase } from '@/lib/db/backup/restore-database';
import { adoptSecret, hasSameSecret, otherSecretError } from './backup-secret';
import { locateDataFolder } from './data-folder';
import { withDatabase } from './installation';
import { stopSignal } from './stop-signal';

export interface RestoreOptions {
  check: boolean;
  otherSecret: boolean;
  skipInterchanges?: number;
}

async function skipInterchangeNumbers(client: pg.Client, count: number | undefined): Promise<void> {
  if (count === undefined) return;
  await client.query(`SELECT max(nextval('interchange_numbers')) FROM generate_series(1, $1::integer)`, [
    count,
  ]);
}

export async function runRestore(file: string, options: RestoreOptions): Promise<void> {
  const settings = readSettings();
  const dataFolder = locateDataFolder('bank', settings.DATA_DIR);
  await withArchive(file, async (archive) => {
    const { takenAt, release, secret } = archive.manifest;
    if (options.check) {
      console.log(`${file} is intact. Release ${release} made it at ${takenAt}.`);
      return;
    }
    const keepsSecret = await hasSameSecret(settings, dataFolder, secret);
    if (!keepsSecret && !options.otherSecret) throw otherSecretError(settings, dataFolder, secret);

    const stop = stopSignal();
    // It takes the server's place in the data folder, so that neither can run beside the other.
    await withDatabase({ settings, purpose: 'bank', servesWeb: true }, (url) =>
      restoreDatabase(url, archive, {
        stop,
        beforeLoad: () => adoptSecret(settings, dataFolder, secret),
        async beforeCommit(client) {
          await skipInterchangeNumbers(client, options.skipInterchanges);
          // A server refuses to start with keys that it cannot read, and makes new ones where there are none.
          if (!keepsSecret) await client.query('DELETE FROM host_keys');
        },
      }),
    );
    console.log(
      `Restored the bank as it was at ${takenAt}.\nWhatever was sent after that may be sent again once a worker runs.`,
    );
  });
}
