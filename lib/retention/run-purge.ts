import { findBank } from '@/lib/bank/get-bank';
import { transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { purgeFiles } from './purge-files';
import { purgeImages } from './purge-images';
import { holdRetention } from './retention-settings';

const DAY_MILLISECONDS = 24 * 3_600_000;

/** Purges one batch of what the bank has chosen not to keep. Workers take turns, and the next run goes on. */
export async function runPurge(): Promise<void> {
  if (!(await findBank())) return;
  await transaction(async () => {
    const { purgeImagesAfterDays, purgeFilesAfterDays } = await holdRetention();
    const now = await currentTime();
    const daysAgo = (days: number): Date => new Date(now.getTime() - days * DAY_MILLISECONDS);
    if (purgeImagesAfterDays !== null) await purgeImages(daysAgo(purgeImagesAfterDays), now);
    if (purgeFilesAfterDays !== null) await purgeFiles(daysAgo(purgeFilesAfterDays), now);
  });
}
