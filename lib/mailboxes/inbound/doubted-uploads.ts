import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { Refusal } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { StoredFile } from '@/lib/files/store-file';
import type { Folder } from '../folders/folder-view';

const HELD = 'mailbox.upload_held';
const CONFIRMS_WITHIN_MILLISECONDS = 24 * 3_600_000;

export function mayBeCut(): Refusal {
  return new Refusal(
    'invalid',
    'may_be_incomplete',
    'The file ends exactly where an interrupted upload would, so nothing was loaded. Send it again: if it was whole, the same bytes are accepted the second time.',
  );
}

export function recordHold(
  actor: Actor,
  folder: Folder,
  name: string,
  { sha256 }: StoredFile,
): Promise<void> {
  return recordAudit(actor, {
    action: HELD,
    subjectId: folder.mailboxId,
    clientId: folder.mailbox.clientId,
    summary: `Sent “${name}” by SFTP, which is held until the rest of it comes, or the same bytes again`,
    after: { sha256 },
  });
}

/**
 * The log is asked and not the folder, since many programs remove an upload that has failed, and make up
 * a new name for each attempt.
 */
export async function wasHeldBefore(actor: Actor, { sha256 }: StoredFile): Promise<boolean> {
  const at = { gt: new Date((await currentTime()).getTime() - CONFIRMS_WITHIN_MILLISECONDS) };
  const after = { path: ['sha256'], equals: sha256 };
  return (await db().auditEntry.count({ where: { actorId: actor.id, action: HELD, at, after } })) > 0;
}
