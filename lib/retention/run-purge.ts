import { findBank } from '@/lib/bank/get-bank';
import { transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { transactBatch } from '@/lib/db/transact-each';
import { findDueFiles, purgeFiles } from './purge-files';
import { findDueImages, purgeImages } from './purge-images';
import { holdRetention } from './retention-settings';

const DAY_MILLISECONDS = 24 * 3_600_000;

interface Purge {
  setting: 'purgeImagesAfterDays' | 'purgeFilesAfterDays';
  findDue(keptBefore: Date): Promise<{ id: string }[]>;
  /** Tests each again, since another worker or a change of the settings may have come between. */
  purge(ids: string[], keptBefore: Date, now: Date): Promise<void>;
}

/** Null where the bank keeps everything. */
async function holdHorizon({ setting }: Purge): Promise<{ keptBefore: Date; now: Date } | null> {
  const days = (await holdRetention())[setting];
  if (days === null) return null;
  const now = await currentTime();
  return { keptBefore: new Date(now.getTime() - days * DAY_MILLISECONDS), now };
}

/** Purges one batch, and answers with its size. Workers take turns, and the next run goes on. */
async function runPurge(kind: Purge): Promise<number> {
  if (!(await findBank())) return 0;
  const due = await transaction(async () => {
    const horizon = await holdHorizon(kind);
    return horizon ? kind.findDue(horizon.keptBefore) : [];
  });
  await transactBatch(due, async (batch) => {
    const horizon = await holdHorizon(kind);
    const ids = batch.map(({ id }) => id);
    if (horizon) await kind.purge(ids, horizon.keptBefore, horizon.now);
  });
  return due.length;
}

export function purgeOldImages(): Promise<number> {
  return runPurge({
    setting: 'purgeImagesAfterDays',
    findDue: async (keptBefore) => (await findDueImages(keptBefore)).map((id) => ({ id: String(id) })),
    purge: (itemIds, keptBefore, now) => purgeImages(itemIds.map(BigInt), keptBefore, now),
  });
}

export function purgeOldFiles(): Promise<number> {
  return runPurge({ setting: 'purgeFilesAfterDays', findDue: findDueFiles, purge: purgeFiles });
}
