import type { Actor } from '@/lib/access/actor';
import { may, requirePermission } from '@/lib/access/authorize';
import { conflict } from '@/lib/core/errors';
import type { IssueFileStatus } from '@/lib/db/generated/enums';
import { findIssueFile } from '../get-issue-file';
import type { IssueFileView } from '../issue-file-view';

const LOADED: readonly IssueFileStatus[] = ['processed', 'processed_with_exceptions'];

/** Whoever could send a file with these changes may also take them back. */
export function mayBackOut(actor: Actor, file: IssueFileView): boolean {
  const underWay = file.backOut?.state === 'queued' || file.backOut?.state === 'awaiting_approval';
  return (
    LOADED.includes(file.status) &&
    !underWay &&
    file.accounts.every(({ accountId }) => may(actor, 'upload', accountId))
  );
}

export async function findFileToBackOut(actor: Actor, id: string): Promise<IssueFileView> {
  const file = await findIssueFile(actor, id);
  for (const { accountId } of file.accounts) requirePermission(actor, 'upload', accountId);
  if (file.status === 'backed_out')
    throw conflict('already_backed_out', 'This file has already been backed out.');
  if (!LOADED.includes(file.status)) throw conflict('not_loaded', 'Nothing of this file has been loaded.');
  return file;
}
