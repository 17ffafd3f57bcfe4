import { db } from '@/lib/db/client';

const ABANDONED_AFTER_MILLISECONDS = 24 * 3_600_000;

const UNUSED = {
  issueFile: null,
  presentmentFile: null,
  outgoingFile: null,
  download: null,
  acknowledgment: null,
  outbound: { none: {} },
};

/** Does nothing to bytes that a record refers to. */
export async function discardUnusedFile(id: string): Promise<void> {
  await db().storedFile.deleteMany({ where: { id, draft: null, waitingUpload: null, ...UNUSED } });
}

/** Clears away old drafts, uploads that were never renamed, and those that a killed process left half done. */
export async function discardAbandonedFiles(): Promise<void> {
  const startedAt = { lt: new Date(Date.now() - ABANDONED_AFTER_MILLISECONDS) };
  await db().storedFile.deleteMany({ where: { startedAt, ...UNUSED } });
}
