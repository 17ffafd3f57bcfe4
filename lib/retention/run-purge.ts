import { findBank } from '@/lib/bank/get-bank';
import { transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { transactBatch } from '@/lib/db/transact-each';
import { findDueFiles, purgeFiles } from './purge-files';
import { findDueImages, purgeImages } from './purge-images';
import { holdRetention } from './retention-settings';

const DAY_MILLISECONDS = 24 * 3_600_000;

/** A file, or the images of an item. */
interface Due {
  kind: 'images' | 'file';
  id: string;
}

/** What was kept before these times is due. Null where the bank keeps everything. */
async function holdHorizons(): Promise<{ now: Date; images: Date | null; files: Date | null }> {
  const { purgeImagesAfterDays, purgeFilesAfterDays } = await holdRetention();
  const now = await currentTime();
  const daysAgo = (days: number | null): Date | null =>
    days === null ? null : new Date(now.getTime() - days * DAY_MILLISECONDS);
  return { now, images: daysAgo(purgeImagesAfterDays), files: daysAgo(purgeFilesAfterDays) };
}

async function findDue(): Promise<Due[]> {
  const { images, files } = await holdHorizons();
  const itemIds = images ? await findDueImages(images) : [];
  const dueFiles = files ? await findDueFiles(files) : [];
  return [
    ...itemIds.map((id): Due => ({ kind: 'images', id: String(id) })),
    ...dueFiles.map(({ id }): Due => ({ kind: 'file', id })),
  ];
}

/** Each is tested again, since another worker or a change of the settings may have come between. */
async function purge(batch: readonly Due[]): Promise<void> {
  const { now, images, files } = await holdHorizons();
  const idsOf = (kind: Due['kind']): string[] => batch.filter((due) => due.kind === kind).map(({ id }) => id);
  if (images) await purgeImages(idsOf('images').map(BigInt), images, now);
  if (files) await purgeFiles(idsOf('file'), files, now);
}

/** Purges one batch of what the bank has chosen not to keep. Workers take turns, and the next run goes on. */
export async function runPurge(): Promise<void> {
  if (await findBank()) await transactBatch(await transaction(findDue), purge);
}
