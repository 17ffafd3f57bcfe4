import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { queueDownload } from './order-download';

/** Queues again the files that have waited a while. */
export function retryDownloads(): Promise<void> {
  return transaction(async () => {
    const due = await db().storedDownload.updateManyAndReturn({
      where: { state: 'waiting', retryAt: { lte: await currentTime() } },
      data: { state: 'queued', retryAt: null },
      select: { id: true },
    });
    for (const { id } of due) await queueDownload(id, 'scheduled');
  });
}
