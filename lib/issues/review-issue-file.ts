import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { invariant } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { enqueue } from '@/lib/db/jobs';
import { fileError } from '@/lib/formats/problem';
import { announce } from '@/lib/notifications/announce';
import { acknowledgeIssueFile } from './acknowledgments/acknowledge-issue-file';
import { releaseInterchanges } from './loading/interchange-claims';

/** A file's own problems are numbered from 1, and the reviewer's reason comes before them. */
const VERDICT_POSITION = 0;

/** Makes a waiting file ready to be processed again. False if it was not waiting. */
export async function releaseIssueFile(fileId: string, reviewerName: string): Promise<boolean> {
  const { count } = await db().issueFile.updateMany({
    where: { id: fileId, status: 'awaiting_approval' },
    data: { status: 'processing', reviewerName },
  });
  return count === 1;
}

export async function approveIssueFile(reviewer: Actor, fileId: string): Promise<void> {
  invariant(await releaseIssueFile(fileId, reviewer.name), 'a file waits for as long as its request does');
  const { clientId } = await db().issueFile.findUniqueOrThrow({ where: { id: fileId } });
  await db().fileProgress.deleteMany({ where: { fileId } });
  await enqueue('process_issue_file', { fileId }, `client:${clientId}`);
}

export async function rejectIssueFile(reviewer: Actor, fileId: string, reason: string): Promise<void> {
  const file = await db().issueFile.update({
    where: { id: fileId, status: 'awaiting_approval' },
    data: {
      status: 'rejected',
      reviewerName: reviewer.name,
      problemCount: { increment: 1 },
      processedAt: await currentTime(),
    },
  });
  const problem = fileError('not_approved', `${reviewer.name} rejected this file: “${reason}”`);
  await db().fileProblem.create({ data: { ...problem, fileId, position: VERDICT_POSITION } });
  await releaseInterchanges(fileId);
  await acknowledgeIssueFile(file);
  await recordAudit(reviewer, {
    action: 'issue_file.rejected',
    subjectId: fileId,
    clientId: file.clientId,
    summary: `Rejected “${file.name}” on review`,
    after: { status: file.status, reason },
  });
  await announce({ type: 'issue_file_finished', fileId });
}
