import { formatDollars, toCents } from '@/lib/core/money';
import { countOf, formatCount } from '@/lib/core/text';
import { db } from '@/lib/db/client';
import { allProblemsOf } from '@/lib/files/problems-csv';
import { findAcknowledgments } from '@/lib/issues/acknowledgments/find-acknowledgments';
import { ISSUE_FILE_STATUS_LABELS } from '@/lib/issues/issue-file-status';
import type { ProductEvent } from '@/lib/notifications/events';
import { countIgnored } from '@/lib/presentment/count-ignored';
import { findMailbox } from '../find-mailbox';
import { postOutbound } from './post-outbound';
import { postResult } from './post-result';

const NOTHING_LOADED = 'Nothing was loaded.';

function describeContents(file: { itemCount: number; totalCents: bigint }): string {
  return `${countOf(file.itemCount, 'item')}, ${formatDollars(toCents(file.totalCents))}`;
}

async function answerIssueFile(id: string): Promise<void> {
  const file = await db().issueFile.findFirst({ where: { id, channel: 'sftp' } });
  const mailbox = file && (await findMailbox(file.clientId));
  if (!mailbox) return;
  const { name, status, sha256, receivedAt, itemCount, loadedCount, skippedCount, problemCount } = file;
  const effect =
    status === 'awaiting_approval'
      ? 'Nothing is loaded until a second person approves it, and another result then follows.'
      : status === 'rejected'
        ? NOTHING_LOADED
        : `${formatCount(loadedCount)} loaded, ${formatCount(skippedCount)} skipped.`;
  const summary = `${ISSUE_FILE_STATUS_LABELS[status]}: ${describeContents(file)}. ${effect}`;
  const figures = { itemCount, totalCents: toCents(file.totalCents), loadedCount, skippedCount };
  const result = { name, status, summary, id, sha256, receivedAt, ...figures, problemCount };
  await postResult(mailbox, result, allProblemsOf(id), { issueFileId: id });
  for (const acknowledgment of await findAcknowledgments(id))
    await postOutbound(mailbox, { ...acknowledgment, kind: 'acknowledgment', issueFileId: id });
}

async function answerPresentmentFile(id: string): Promise<void> {
  const file = await db().presentmentFile.findFirst({ where: { id, channel: 'sftp' } });
  const mailbox = file && (await findMailbox(null));
  if (!mailbox) return;
  const { name, status, sha256, receivedAt, itemCount, matchedCount, exceptionCount, problemCount } = file;
  const summary =
    status === 'rejected'
      ? `Rejected: ${describeContents(file)}. ${NOTHING_LOADED}`
      : `Processed: ${describeContents(file)}. ${countOf(exceptionCount, 'exception')}.`;
  const figures = {
    ...{ itemCount, totalCents: toCents(file.totalCents), matchedCount, exceptionCount },
    ignoredCount: countIgnored(file),
    readingCount: file.readingCount,
  };
  const result = { name, status, summary, id, sha256, receivedAt, ...figures, problemCount };
  await postResult(mailbox, result, allProblemsOf(id), {});
}

async function postScheduledFile(downloadId: string): Promise<void> {
  const download = await db().storedDownload.findUniqueOrThrow({ where: { id: downloadId } });
  const { scheduleId, fileId: storedFileId, fileName: name } = download;
  if (scheduleId === null || storedFileId === null || name === null) return;
  const mailbox = await findMailbox(download.clientId);
  if (mailbox) await postOutbound(mailbox, { kind: 'scheduled', name, storedFileId, downloadId });
}

async function postOutgoingFile(id: string): Promise<void> {
  const mailbox = await findMailbox(null);
  if (!mailbox) return;
  const { name } = await db().outgoingFile.findUniqueOrThrow({ where: { id } });
  await postOutbound(mailbox, { kind: 'outgoing', name, storedFileId: id });
}

/** Puts what an event has made into the outbound folder of whoever it is for, if they have a mailbox. */
export async function fillMailboxes(event: ProductEvent): Promise<void> {
  switch (event.type) {
    case 'issue_file_held':
    case 'issue_file_finished':
      return answerIssueFile(event.fileId);
    case 'presentment_file_finished':
      return answerPresentmentFile(event.fileId);
    case 'download_finished':
      return postScheduledFile(event.downloadId);
    case 'outgoing_file_written':
      return postOutgoingFile(event.fileId);
    default:
      return;
  }
}
