import { recordAudit } from '@/lib/audit/record-audit';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { IssueFile } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import { holdAccounts } from '@/lib/exceptions/run-cutoff';
import { watchFile } from '@/lib/files/file-progress';
import { openProblemLog, type ProblemLog } from '@/lib/files/problem-log';
import { duplicateFile, PROCESSING_FAILED } from '@/lib/files/rejections';
import { uploaderOf } from '@/lib/files/uploader';
import { applyIssueRows } from './apply-issue-rows';
import { suggestBetterMapping } from './better-mapping';
import { ISSUE_FILE_STATUS_LABELS } from './issue-file-status';
import { stageIssueRows } from './stage-issue-rows';

interface Result {
  status: 'processed' | 'processed_with_exceptions' | 'rejected';
  itemCount?: number;
  totalCents?: number;
  loadedCount?: number;
  skippedCount?: number;
}

async function load(file: IssueFile, problemLog: ProblemLog): Promise<Result> {
  const earlier = await db().issueFile.findFirst({
    where: {
      clientId: file.clientId,
      sha256: file.sha256,
      status: { notIn: ['processing', 'rejected', 'backed_out'] },
    },
  });
  if (earlier) await problemLog.add([await duplicateFile(earlier)]);

  const watched = watchFile(file.id);
  const { table, tally, tallyByAccount } = await stageIssueRows(file, watched, problemLog);
  await db().issueFileAccount.createMany({
    data: [...tallyByAccount].map(([accountId, { count, totalCents }]) => ({
      fileId: file.id,
      accountId,
      itemCount: count,
      totalCents,
    })),
  });
  const read = { itemCount: tally.count, totalCents: tally.totalCents };
  if (problemLog.hasError()) {
    if (!earlier) await problemLog.add(await suggestBetterMapping(file));
    return { ...read, status: 'rejected' };
  }

  await watched.report('applying', tally.count);
  const at = await holdAccounts([...tallyByAccount.keys()]);
  const applied = await applyIssueRows(
    table,
    { fileId: file.id, authorName: file.uploaderName, at },
    problemLog,
  );
  return {
    ...read,
    ...applied,
    status: applied.skippedCount > 0 ? 'processed_with_exceptions' : 'processed',
  };
}

/** Gives a waiting file its result, once: a job that runs again finds nothing to do. */
function conclude(fileId: string, work: typeof load): Promise<void> {
  return transaction(async () => {
    const { clientId } = await db().issueFile.findUniqueOrThrow({ where: { id: fileId } });
    await lockName(`issue-files:${clientId}`);
    const file = await db().issueFile.findFirst({ where: { id: fileId, status: 'processing' } });
    if (!file) return;

    const problemLog = await openProblemLog();
    const result = await work(file, problemLog);
    await db().issueFile.update({
      where: { id: fileId },
      data: { ...result, problemCount: await problemLog.save(fileId), processedAt: await currentTime() },
    });
    const contents = `${countOf(result.itemCount ?? 0, 'item')}, ${formatDollars(result.totalCents ?? 0)}`;
    await recordAudit(uploaderOf(file), {
      action: `issue_file.${result.status}`,
      subjectId: fileId,
      clientId,
      summary: `${ISSUE_FILE_STATUS_LABELS[result.status]}: “${file.name}”, ${contents}`,
      after: { ...result },
    });
  });
}

/** Loads a submitted file whole, or rejects it and loads nothing. */
export function processIssueFile(fileId: string): Promise<void> {
  return conclude(fileId, load);
}

/** Rejects a file that keeps failing, so that its sender is not left waiting. */
export function abandonIssueFile(fileId: string): Promise<void> {
  return conclude(fileId, async (_file, problemLog) => {
    await problemLog.add([PROCESSING_FAILED]);
    return { status: 'rejected' };
  });
}
