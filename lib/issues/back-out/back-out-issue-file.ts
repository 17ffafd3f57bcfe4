import type { Actor, Author } from '@/lib/access/actor';
import { requestApproval } from '@/lib/approvals/request-approval';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict } from '@/lib/core/errors';
import { formatDollars } from '@/lib/core/money';
import { countOf, formatCount } from '@/lib/core/text';
import { db, transaction } from '@/lib/db/client';
import type { IssueFile, Prisma } from '@/lib/db/generated/client';
import type { BackOutState } from '@/lib/db/generated/enums';
import { enqueue } from '@/lib/db/jobs';
import { lockName } from '@/lib/db/locks';
import { holdAccounts } from '@/lib/exceptions/cutoff/hold-accounts';
import { getIssueFile } from '../get-issue-file';
import type { IssueFileDetail } from '../issue-file-view';
import { releaseInterchanges } from '../loading/interchange-claims';
import { findFileToBackOut } from './find-file-to-back-out';
import { planBackOut } from './plan-back-out';
import { BACK_OUT_REQUEST } from './review-back-out';
import { undoChecks } from './undo-checks';

/** Queues a back-out among the client's files, so that a corrected file sent next is loaded after it. */
export function backOutIssueFile(actor: Actor, id: string): Promise<IssueFileDetail> {
  return transaction(async () => {
    const { id: fileId, clientId, name } = await findFileToBackOut(actor, id);
    await db().backOut.deleteMany({ where: { fileId, state: { in: ['rejected', 'failed'] } } });
    const { count } = await db().backOut.createMany({
      data: {
        fileId,
        authorKind: actor.kind,
        authorId: actor.id,
        authorName: actor.name,
        authorRole: actor.role,
      },
      skipDuplicates: true,
    });
    if (count === 0) throw conflict('already_backed_out', 'This file is already being backed out.');

    await enqueue('back_out_issue_file', { fileId }, `client:${clientId}`);
    await recordAudit(actor, {
      action: 'issue_file.back_out_requested',
      subjectId: fileId,
      clientId,
      summary: `Asked to back out “${name}”`,
    });
    return getIssueFile(actor, id);
  });
}

interface QueuedBackOut {
  file: IssueFile;
  author: Author;
  approverName: string | null;
}

interface Result {
  state: BackOutState;
  undoneCount?: number;
  keptCount?: number;
  finishedAt?: Date;
  action: string;
  summary: string;
  details?: Prisma.InputJsonObject;
}

async function undo({ file, author, approverName }: QueuedBackOut): Promise<Result> {
  const accounts = await db().issueFileAccount.findMany({ where: { fileId: file.id } });
  const accountIds = accounts.map(({ accountId }) => accountId);
  const at = await holdAccounts(accountIds);
  const { table, tallies, needsApproval } = await planBackOut(file, accountIds);

  if (needsApproval && approverName === null) {
    const { count, totalCents } = tallies.reinstated;
    const summary = `Back out “${file.name}”, which makes ${countOf(count, 'check')} for ${formatDollars(totalCents)} outstanding again`;
    await requestApproval(author, {
      kind: 'upload',
      clientId: file.clientId,
      accountIds,
      amountCents: totalCents,
      subjectId: file.id,
      request: BACK_OUT_REQUEST,
      summary,
    });
    return { state: 'awaiting_approval', action: 'back_out_held', summary: `Asked for approval: ${summary}` };
  }

  const undoneCount = await undoChecks(table, { fileId: file.id, author, approverName, at });
  const keptCount = tallies.kept.count;
  await db().issueFile.update({ where: { id: file.id }, data: { status: 'backed_out' } });
  await releaseInterchanges(file.id);
  return {
    state: 'done',
    undoneCount,
    keptCount,
    finishedAt: at,
    action: 'backed_out',
    summary: `Backed out “${file.name}”: ${countOf(undoneCount, 'check')} undone, ${formatCount(keptCount)} left alone`,
    details: { undoneCount, keptCount, approvedBy: approverName },
  };
}

/** Gives a queued back-out its result, once: a job that runs again finds nothing to do. */
function conclude(fileId: string, work: (queued: QueuedBackOut) => Result | Promise<Result>): Promise<void> {
  return transaction(async () => {
    const file = await db().issueFile.findUniqueOrThrow({ where: { id: fileId } });
    await lockName(`issue-files:${file.clientId}`);
    const queued = await db().backOut.findFirst({ where: { fileId, state: 'queued' } });
    if (!queued) return;

    const { authorKind: kind, authorId: id, authorName: name, authorRole: role, approverName } = queued;
    const author = { kind, id, name, role };
    const { action, summary, details, ...result } = await work({ file, author, approverName });
    await db().backOut.update({ where: { fileId }, data: result });
    await recordAudit(author, {
      action: `issue_file.${action}`,
      subjectId: fileId,
      clientId: file.clientId,
      summary,
      after: details,
    });
  });
}

/** Puts every check back as it was before the file, except those presented or changed since. */
export function processBackOut(fileId: string): Promise<void> {
  return conclude(fileId, undo);
}

/** Gives up on a back-out that keeps failing. The file stays loaded, and can be backed out again. */
export function abandonBackOut(fileId: string): Promise<void> {
  return conclude(fileId, ({ file }) => ({
    state: 'failed',
    action: 'back_out_failed',
    summary: `Could not back out “${file.name}”, and changed nothing`,
  }));
}
