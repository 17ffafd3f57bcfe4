import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { KEPT_MILLISECONDS } from '@/lib/downloads/download-view';
import { findOwnOutbound } from './fetch-outbound';

/** Takes the name out of the folder, for every key. The file stays wherever else the product offers it. */
export function removeOutbound(actor: Actor, name: string): Promise<void> {
  return transaction(async () => {
    const { id, mailbox } = await findOwnOutbound(actor, name);
    if (mailbox.clientId === null) requireDuty(actor, 'load_presentment');
    await db().outboundFile.update({ where: { id }, data: { removedAt: await currentTime() } });
    await recordAudit(actor, {
      action: 'mailbox.file_removed',
      subjectId: mailbox.id,
      clientId: mailbox.clientId,
      summary: `Removed “${name}” from the outbound folder`,
    });
  });
}

/** A result's bytes then belong to nothing, and go with the abandoned uploads. */
export async function expireOutbound(): Promise<void> {
  const postedAt = { lte: new Date((await currentTime()).getTime() - KEPT_MILLISECONDS) };
  await db().outboundFile.deleteMany({ where: { postedAt } });
}
