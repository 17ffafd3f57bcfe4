import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { lockName } from '@/lib/db/locks';
import type { Download, DownloadEvent } from '@/lib/files/read-stored-file';

/** A page asks for an image again whenever it is flipped back, enlarged or reopened. */
async function isRepeatView(actor: Actor, { action, subjectId, summary }: DownloadEvent): Promise<boolean> {
  if (action !== 'item.image_viewed') return false;
  await lockName(`image views of ${actor.id}`);
  const since = new Date((await currentTime()).getTime() - LIMITS.auditRepeatMinutes * 60_000);
  const where = { action, subjectId, summary, actorId: actor.id, at: { gt: since } };
  return (await db().auditEntry.count({ where })) > 0;
}

/** Comes before the first byte, so that nothing leaves unrecorded. */
export async function recordDownload(actor: Actor, { audit }: Download): Promise<void> {
  if (audit === 'holds_no_data') return;
  await transaction(async () => {
    if (!(await isRepeatView(actor, audit))) await recordAudit(actor, audit);
  });
}
