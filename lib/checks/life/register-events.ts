import type { Actor } from '@/lib/access/actor';
import { isBankRole } from '@/lib/access/roles';
import { invariant } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import type { CheckEvent, IssuedCheck } from '@/lib/db/generated/client';
import type { CheckEventType, CheckState } from '@/lib/db/generated/enums';
import { visibleIssueFiles } from '@/lib/issues/issue-file-view';
import { describeEdits, describeEntry } from '../describe-change';
import type { CheckEntry } from '../register-rules';
import { ENTRY_JSON } from '../register-sql';
import type { LifeEvent } from './life-event';

interface Change extends Pick<
  CheckEvent,
  'type' | 'fileId' | 'authorName' | 'authorRole' | 'approverName' | 'at'
> {
  before: CheckEntry | null;
  after: CheckEntry;
}

const TITLES: Record<CheckEventType, string> = {
  issue: 'Issued',
  void: 'Voided',
  stop: 'Stop recorded',
  cleared: 'Recorded as already paid',
  edit: 'Changed',
  delete_issue: 'Deleted',
  delete_void: 'Void undone',
  back_out: 'Backed out',
};

const STATE_RESTORED: Record<CheckState, string> = {
  issued: 'Outstanding again',
  void: 'Void again',
  stopped: 'Stopped again',
  cleared: 'Paid again',
  unissued: 'Taken out of the register',
};

const ADDED_AS: Partial<Record<CheckState, CheckEventType>> = {
  issued: 'issue',
  void: 'void',
  stopped: 'stop',
  cleared: 'cleared',
};

function detailOf({ type, before, after }: Change): string | null {
  if (type === 'edit' && before)
    return describeEdits(before, after).replace(/^./, (first) => first.toUpperCase());
  if (type === 'back_out' || type === 'delete_void') return STATE_RESTORED[after.state];
  const added = before === null || before.state === 'unissued';
  return added && after.amountCents > 0 ? describeEntry(after) : null;
}

/** A check that a file added in bulk has no event for that. It began as its first event found it, or as it is now. */
async function originOf({ id, originFileId }: IssuedCheck): Promise<Change[]> {
  if (originFileId === null) return [];
  const [origin] = await db().$queryRaw<Omit<Change, 'type' | 'before'>[]>`
    SELECT file.id AS "fileId", uploader_name AS "authorName", uploader_role::text AS "authorRole",
      reviewer_name AS "approverName", processed_at AS at,
      coalesce((SELECT before FROM check_events WHERE check_id = known.id ORDER BY id LIMIT 1), ${ENTRY_JSON}) AS after
    FROM issued_checks known JOIN issue_files file ON file.id = origin_file_id WHERE known.id = ${id}`;
  const type = origin && ADDED_AS[origin.after.state];
  invariant(origin && type, 'a file adds a check in a state of its own');
  return [{ ...origin, type, before: null }];
}

/** All that the client has said about a check, oldest first. */
export async function registerEvents(actor: Actor, check: IssuedCheck): Promise<LifeEvent[]> {
  const later = await db().$queryRaw<Change[]>`
    SELECT type::text, before, after, file_id AS "fileId", author_name AS "authorName",
      author_role::text AS "authorRole", approver_name AS "approverName", at
    FROM check_events WHERE check_id = ${check.id} ORDER BY id`;
  const changes = [...(await originOf(check)), ...later];
  const files = await db().issueFile.findMany({
    where: { ...visibleIssueFiles(actor), id: { in: changes.flatMap(({ fileId }) => fileId ?? []) } },
    select: { id: true, name: true },
  });
  return changes.map((change) => ({
    type: change.type,
    at: change.at.toISOString(),
    title: TITLES[change.type],
    detail: detailOf(change),
    by: change.authorName,
    byBank: isBankRole(change.authorRole),
    approvedBy: change.approverName,
    file: files.find(({ id }) => id === change.fileId) ?? null,
    exceptionId: null,
  }));
}
