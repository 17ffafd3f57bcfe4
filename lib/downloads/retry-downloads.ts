import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { transactEach } from '@/lib/db/transact-each';
import { queueDownload } from './order-download';

/** Queues again the files that have waited a while. */
export async function retryDownloads(): Promise<void> {
  const isDue = { state: 'waiting', retryAt: { lte: await currentTime() } } as const;
  const due = await db().storedDownload.findMany({
    where: isDue,
    select: { id: true },
    orderBy: { id: 'asc' },
  });
  await transactEach(due, async ({ id }) => {
    const { count } = await db().storedDownload.updateMany({
      where: { id, ...isDue },
      data: { state: 'queued', retryAt: null },
    });
    if (count > 0) await queueDownload(id, 'scheduled');
  });
}
