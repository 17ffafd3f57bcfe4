import { recordAudit } from '@/lib/audit/record-audit';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { PresentmentFile } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import { holdAccounts } from '@/lib/exceptions/cutoff/hold-accounts';
import { watchFile } from '@/lib/files/file-progress';
import { openProblemLog, type ProblemLog } from '@/lib/files/problem-log';
import { duplicateFile, PROCESSING_FAILED } from '@/lib/files/rejections';
import { uploaderOf } from '@/lib/files/uploader';
import { announce } from '@/lib/notifications/announce';
import { type ItemCounts, recordItems } from './record-items';
import { stagePresentedItems } from './stage-presented-items';

interface Result extends Partial<ItemCounts> {
  status: 'processed' | 'rejected';
  itemCount: number;
  totalCents: number;
}

async function load(file: PresentmentFile, problemLog: ProblemLog): Promise<Result> {
  const earlier = await db().presentmentFile.findFirst({
    where: { sha256: file.sha256, status: 'processed' },
  });
  if (earlier) await problemLog.add([await duplicateFile(earlier)]);

  const watched = watchFile(file.id);
  const staged = await stagePresentedItems(file, watched, problemLog);
  const { tally, protectedAccountIds } = staged;
  const read = { itemCount: tally.count, totalCents: tally.totalCents };
  if (problemLog.hasError()) return { ...read, status: 'rejected' };

  await watched.report('applying', tally.count);
  await holdAccounts(protectedAccountIds);
  await staged.statements?.keep(file.id);
  return { ...read, ...(await recordItems(staged, file.id)), status: 'processed' };
}

function describe({ name }: PresentmentFile, result: Result): string {
  if (result.status === 'rejected') return `Rejected the presentment file “${name}”`;
  const items = `${countOf(result.itemCount, 'item')}, ${formatDollars(result.totalCents)}`;
  const toRead = result.readingCount ? `, ${countOf(result.readingCount, 'payee')} to read` : '';
  return `Matched “${name}”: ${items}, ${countOf(result.exceptionCount ?? 0, 'exception')}${toRead}`;
}

/** Gives a waiting file its result, once: a job that runs again finds nothing to do. */
function conclude(fileId: string, work: typeof load): Promise<void> {
  return transaction(async () => {
    await lockName('presentment-files');
    const file = await db().presentmentFile.findFirst({ where: { id: fileId, status: 'processing' } });
    if (!file) return;

    const problemLog = await openProblemLog();
    const result = await work(file, problemLog);
    await db().presentmentFile.update({
      where: { id: fileId },
      data: { ...result, problemCount: await problemLog.save(fileId), processedAt: await currentTime() },
    });
    await recordAudit(uploaderOf(file), {
      action: `presentment_file.${result.status}`,
      subjectId: fileId,
      clientId: null,
      summary: describe(file, result),
      after: { ...result },
    });
    await announce({ type: 'presentment_file_finished', fileId });
  });
}

export async function presentmentFilesAhead(fileId: string): Promise<string[]> {
  const { arrival } = await db().presentmentFile.findUniqueOrThrow({ where: { id: fileId } });
  const waiting = await db().presentmentFile.findMany({
    where: { status: 'processing', arrival: { lt: arrival } },
    select: { id: true },
    orderBy: { arrival: 'asc' },
  });
  return waiting.map(({ id }) => id);
}

/**
 * Matches a submitted file whole, or rejects it and matches nothing. The queue runs on past a job that has
 * failed, so earlier files are matched first: of two items for one check, the later is the duplicate.
 */
export async function processPresentmentFile(fileId: string): Promise<void> {
  for (const id of [...(await presentmentFilesAhead(fileId)), fileId]) await conclude(id, load);
}

/** Rejects a file that keeps failing, so that the bank knows its items were not checked. */
export function abandonPresentmentFile(fileId: string): Promise<void> {
  return conclude(fileId, async (_file, problemLog) => {
    await problemLog.add([PROCESSING_FAILED]);
    return { status: 'rejected', itemCount: 0, totalCents: 0 };
  });
}
