import type { Actor } from '@/lib/access/actor';
import { Refusal } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import type { AcknowledgmentKind } from '@/lib/db/generated/enums';
import { downloadStoredFile } from '@/lib/files/download-stored-file';
import type { Download } from '@/lib/files/read-stored-file';
import { findIssueFile } from '../get-issue-file';
import { TRANSACTION_SETS } from './acknowledgment-view';

export async function downloadAcknowledgment(
  actor: Actor,
  id: string,
  kind: AcknowledgmentKind,
): Promise<Download> {
  const { id: fileId, clientId, status } = await findIssueFile(actor, id);
  const acknowledgment = await db().acknowledgment.findFirst({ where: { fileId, kind } });
  if (acknowledgment) {
    return downloadStoredFile(acknowledgment, {
      action: 'issue_file.downloaded',
      subjectId: fileId,
      clientId,
    });
  }
  const isUnfinished = status === 'processing' || status === 'awaiting_approval';
  const why = isUnfinished
    ? ' yet, since it is not finished'
    : '. Only a file that was read as EDI is answered';
  throw new Refusal('not_found', 'no_acknowledgment', `This file has no ${TRANSACTION_SETS[kind]}${why}.`);
}
