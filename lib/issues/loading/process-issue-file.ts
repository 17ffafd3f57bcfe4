import { recordAudit } from '@/lib/audit/record-audit';
import { log } from '@/lib/core/log';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { db, inTransaction, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { IssueFile } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import { withSavepoint } from '@/lib/db/savepoint';
import { holdAccounts } from '@/lib/exceptions/cutoff/hold-accounts';
import { watchFile } from '@/lib/files/file-progress';
import { openProblemLog, type ProblemLog } from '@/lib/files/problem-log';
import { duplicateFile, PROCESSING_FAILED } from '@/lib/files/rejections';
import { uploaderOf } from '@/lib/files/uploader';
import type { ReceivedFile } from '@/lib/formats/x12/received';
import { announce } from '@/lib/notifications/announce';
import { acknowledgeIssueFile } from '../acknowledgments/acknowledge-issue-file';
import { ISSUE_FILE_STATUS_LABELS } from '../issue-file-status';
import { applyIssueRows } from './apply-issue-rows';
import { suggestBetterMapping } from './better-mapping';
import { forgetFirstReading, holdForApproval } from './hold-for-approval';
import { claimInterchanges, findRepeatedInterchanges, releaseInterchanges } from './interchange-claims';
import { forgetIssueRows, keepIssueRows } from './keep-issue-rows';

interface Result {
  status: 'awaiting_approval' | 'processed' | 'processed_with_exceptions' | 'rejected';
  itemCount?: number;
  totalCents?: number;
  loadedCount?: number;
  skippedCount?: number;
  received?: ReceivedFile;
}

/** A file that has been approved is processing once more, and keeps its claim to its bytes meanwhile. */
function findSameBytes({ id, clientId, sha256 }: IssueFile): Promise<IssueFile | null> {
  return db().issueFile.findFirst({
    where: {
      id: { not: id },
      clientId,
      sha256,
      OR: [
        { status: { notIn: ['processing', 'rejected', 'backed_out'] } },
        { status: 'processing', reviewerName: { not: null } },
      ],
    },
  });
}

async function load(file: IssueFile, problemLog: ProblemLog): Promise<Result> {
  const approved = file.reviewerName !== null;
  if (approved) await forgetFirstReading(file.id);
  const earlier = await findSameBytes(file);
  if (earlier) await problemLog.add([await duplicateFile(earlier)]);

  const watched = watchFile(file.id);
  const kept = await keepIssueRows(file, watched, problemLog);
  const { tally, runByAccount, received } = kept;
  const interchanges = received?.interchanges ?? [];
  if (!earlier) await problemLog.add(await findRepeatedInterchanges(file, interchanges));
  await db().issueFileAccount.createMany({
    data: [...runByAccount].map(([accountId, run]) => ({
      fileId: file.id,
      accountId,
      itemCount: run.tally.count,
      totalCents: run.tally.totalCents,
    })),
  });
  const read = { itemCount: tally.count, totalCents: tally.totalCents, received };
  if (problemLog.hasError()) {
    await forgetIssueRows(file.id);
    if (!earlier) await problemLog.add(await suggestBetterMapping(file));
    return { ...read, status: 'rejected' };
  }

  await claimInterchanges(file, interchanges);
  await watched.report('applying', tally.count);
  const at = await holdAccounts([...runByAccount.keys()]);
  if (!approved && (await holdForApproval(file, kept))) {
    return { ...read, status: 'awaiting_approval' };
  }
  const source = { fileId: file.id, author: uploaderOf(file), approverName: file.reviewerName, at };
  const applied = await applyIssueRows(kept, source, problemLog);
  return {
    ...read,
    ...applied,
    status: applied.skippedCount > 0 ? 'processed_with_exceptions' : 'processed',
  };
}

/** Gives a waiting file its result, once: a job that runs again finds nothing to do. */
function conclude(fileId: string, work: typeof load, acknowledge = acknowledgeIssueFile): Promise<void> {
  return transaction(async () => {
    const { clientId } = await db().issueFile.findUniqueOrThrow({ where: { id: fileId } });
    await lockName(`issue-files:${clientId}`);
    const file = await db().issueFile.findFirst({ where: { id: fileId, status: 'processing' } });
    if (!file) return;

    const problemLog = await openProblemLog();
    const { received, ...result } = await work(file, problemLog);
    await db().fileProblem.deleteMany({ where: { fileId } });
    const concluded = await db().issueFile.update({
      where: { id: fileId },
      data: { ...result, problemCount: await problemLog.save(fileId), processedAt: await currentTime() },
    });
    if (result.status === 'rejected') await releaseInterchanges(fileId);
    await acknowledge(concluded, received);
    const contents = `${countOf(result.itemCount ?? 0, 'item')}, ${formatDollars(result.totalCents ?? 0)}`;
    await recordAudit(uploaderOf(file), {
      action: `issue_file.${result.status}`,
      subjectId: fileId,
      clientId,
      summary: `${ISSUE_FILE_STATUS_LABELS[result.status]}: “${file.name}”, ${contents}`,
      after: { ...result },
    });
    const type = result.status === 'awaiting_approval' ? 'issue_file_held' : 'issue_file_finished';
    await announce({ type, fileId });
  });
}

export async function issueFilesAhead(fileId: string): Promise<string[]> {
  const { clientId, arrival } = await db().issueFile.findUniqueOrThrow({ where: { id: fileId } });
  const waiting = await db().issueFile.findMany({
    where: { clientId, status: 'processing', arrival: { lt: arrival } },
    select: { id: true },
    orderBy: { arrival: 'asc' },
  });
  return waiting.map(({ id }) => id);
}

/**
 * Loads a submitted file whole. One that is rejected, or must wait for approval, loads nothing.
 * The queue runs on past a job that has failed, so the client's earlier files are loaded first, and this
 * one fails with them until they load or are given up. A preview, which is rolled back, loads no other file.
 */
export async function processIssueFile(fileId: string): Promise<void> {
  if (!inTransaction()) for (const id of await issueFilesAhead(fileId)) await conclude(id, load);
  await conclude(fileId, load);
}

/** The fault may lie in the very reading or answering, and the client's later files wait for this one. */
async function acknowledgeIfPossible(file: IssueFile): Promise<void> {
  await withSavepoint(() => acknowledgeIssueFile(file)).catch((error: unknown) =>
    log.error({ error, fileId: file.id }, 'A file that was given up could not be acknowledged'),
  );
}

/** Rejects a file that keeps failing, so that its sender is not left waiting. */
export function abandonIssueFile(fileId: string): Promise<void> {
  return conclude(
    fileId,
    async (_file, problemLog) => {
      await problemLog.add([PROCESSING_FAILED]);
      return { status: 'rejected' };
    },
    acknowledgeIfPossible,
  );
}
