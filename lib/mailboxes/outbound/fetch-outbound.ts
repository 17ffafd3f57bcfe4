import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import { type Download, type DownloadEvent, readStoredFile } from '@/lib/files/read-stored-file';
import { dutyToView } from '@/lib/users/sides';
import { type Outbound, OUTBOUND_DETAILS, visibleOutbound } from './outbound-view';

async function findVisible(actor: Actor, where: Prisma.OutboundFileWhereInput): Promise<Outbound> {
  const file = await db().outboundFile.findFirst({
    where: { AND: [visibleOutbound(actor), where] },
    include: OUTBOUND_DETAILS,
  });
  if (!file) throw notFound('file');
  return file;
}

export function findOwnOutbound(actor: Actor, name: string): Promise<Outbound> {
  return findVisible(actor, { name, mailbox: { clientId: actor.clientId } });
}

/** A file with a record of its own has the download in that record's history. */
function downloadEvent(file: Outbound, summary: string): DownloadEvent {
  const about = { clientId: file.mailbox.clientId, summary };
  if (file.downloadId) return { ...about, action: 'download.downloaded', subjectId: file.downloadId };
  if (file.issueFileId) return { ...about, action: 'issue_file.downloaded', subjectId: file.issueFileId };
  return file.kind === 'outgoing'
    ? { ...about, action: 'outgoing_file.downloaded', subjectId: file.storedFileId }
    : { ...about, action: 'mailbox.downloaded', subjectId: file.mailboxId };
}

/** For a key that is about to read the file. It is recorded before the first byte leaves. */
export function fetchOutbound(actor: Actor, name: string): Promise<Outbound> {
  return transaction(async () => {
    const file = await findOwnOutbound(actor, name);
    const data = { fetchedAt: await currentTime() };
    await db().outboundFile.updateMany({ where: { id: file.id, fetchedAt: null }, data });
    await recordAudit(actor, downloadEvent(file, `Downloaded “${name}” by SFTP`));
    return file;
  });
}

/** For whoever looks after a mailbox. It does not count as fetched. */
export async function downloadOutbound(actor: Actor, id: string): Promise<Download> {
  const file = await findVisible(actor, { id: asUuid(id) });
  requireDuty(actor, dutyToView(file.mailbox.clientId));
  return {
    name: file.name,
    sizeBytes: file.bytes.sizeBytes,
    bytes: readStoredFile(file.storedFileId),
    audit: downloadEvent(file, `Downloaded “${file.name}”`),
  };
}
