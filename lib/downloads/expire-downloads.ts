import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { transactEach } from '@/lib/db/transact-each';
import { KEPT_MILLISECONDS } from './download-view';

/** Only the bytes go. The record stays, as does what an extract marked. */
export async function expireDownloads(): Promise<void> {
  const madeAt = { lte: new Date((await currentTime()).getTime() - KEPT_MILLISECONDS) };
  const due = await db().storedFile.findMany({
    where: { download: { state: 'ready', madeAt } },
    select: { id: true },
  });
  await transactEach(due, async ({ id }) => {
    await db().storedDownload.updateMany({
      where: { fileId: id },
      data: { state: 'expired', fileId: null },
    });
    await db().storedFile.deleteMany({ where: { id } });
  });
}
