import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { db } from '@/lib/db/client';
import type { StoredDownload } from '@/lib/db/generated/client';
import { announce } from '@/lib/notifications/announce';

export async function failDownload(
  { id, clientId, title, ownerName }: StoredDownload,
  reason: string,
): Promise<void> {
  await db().storedDownload.update({ where: { id }, data: { state: 'failed', reason } });
  await recordAudit(SYSTEM, {
    action: 'download.failed',
    subjectId: id,
    clientId,
    summary: `Could not make “${title}” for ${ownerName}`,
    after: { reason },
  });
  await announce({ type: 'download_finished', downloadId: id });
}
