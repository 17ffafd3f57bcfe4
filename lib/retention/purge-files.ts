import { SYSTEM } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { unsettledItems } from './unsettled-items';

interface DueFile {
  type: 'issue_file' | 'presentment_file' | 'outgoing_file';
  id: string;
  name: string;
  clientId?: string;
}

export async function findDueFiles(before: Date, among?: string[]): Promise<DueFile[]> {
  const [select, take] = [{ id: true, name: true } as const, LIMITS.purgeBatchFiles];
  const id = among && { in: among };
  const received = { id, receivedAt: { lt: before }, original: { purgedAt: null } };
  const issued = await db().issueFile.findMany({
    where: {
      ...received,
      status: { notIn: ['processing', 'awaiting_approval'] },
      NOT: { backOut: { state: { in: ['queued', 'awaiting_approval'] } } },
    },
    select: { ...select, clientId: true },
    take,
  });
  const presented = await db().presentmentFile.findMany({
    where: {
      ...received,
      status: { not: 'processing' },
      readingCount: 0,
      items: { none: unsettledItems(before) },
    },
    select,
    take,
  });
  const outgoing = await db().outgoingFile.findMany({
    where: { id, createdAt: { lt: before }, bytes: { purgedAt: null } },
    select,
    take,
  });
  return [
    ...issued.map((file) => ({ ...file, type: 'issue_file' as const })),
    ...presented.map((file) => ({ ...file, type: 'presentment_file' as const })),
    ...outgoing.map((file) => ({ ...file, type: 'outgoing_file' as const })),
  ];
}

/** Only the bytes go. A file keeps its record, its rows and its hash, so the same bytes are still refused. */
export async function purgeFiles(fileIds: string[], keptBefore: Date, now: Date): Promise<void> {
  const due = await findDueFiles(keptBefore, fileIds);
  const dueIds = due.map(({ id }) => id);
  const acknowledgments = await db().acknowledgment.findMany({ where: { fileId: { in: dueIds } } });
  const ids = { in: [...dueIds, ...acknowledgments.map(({ id }) => id)] };
  await db().storedFileChunk.deleteMany({ where: { fileId: ids } });
  await db().storedFile.updateMany({ where: { id: ids }, data: { purgedAt: now } });
  await recordAudit(
    SYSTEM,
    due.map(({ type, id, name, clientId = null }) => ({
      action: `${type}.purged`,
      subjectId: id,
      clientId,
      summary: `Purged the contents of “${name}”`,
    })),
  );
}
