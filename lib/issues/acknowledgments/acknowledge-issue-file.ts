import { getBank } from '@/lib/bank/get-bank';
import { invariant } from '@/lib/core/errors';
import { queryInBatches } from '@/lib/db/bulk/query-in-batches';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { IssueFile } from '@/lib/db/generated/client';
import { type AcknowledgmentKind, SkipReason } from '@/lib/db/generated/enums';
import { sql } from '@/lib/db/sql';
import { readStoredFile } from '@/lib/files/read-stored-file';
import { storeOwnFile } from '@/lib/files/store-own-file';
import { issueFormatSchema } from '@/lib/formats/issue-file/issue-format';
import type { Problem } from '@/lib/formats/problem';
import { read828 } from '@/lib/formats/x12/828/read-828';
import { needsAnswer, type Stamp } from '@/lib/formats/x12/answers/reply';
import { write824 } from '@/lib/formats/x12/answers/write-824';
import { write997 } from '@/lib/formats/x12/answers/write-997';
import type { ReceivedFile } from '@/lib/formats/x12/received';
import { readingOptions } from '../loading/reading-options';
import { TRANSACTION_SETS } from './acknowledgment-view';
import { findAcknowledgmentRows } from './find-acknowledgments';
import { stampInterchange } from './stamp-interchange';

async function readEnvelopes(file: IssueFile): Promise<ReceivedFile> {
  let received: ReceivedFile | undefined;
  for await (const batch of read828(() => readStoredFile(file.id), await readingOptions(file))) {
    received = batch.received;
  }
  invariant(received, 'the last batch of an EDI file has its envelopes');
  return received;
}

async function* reasonsOf({ id, status }: IssueFile): AsyncGenerator<Problem> {
  const isReason =
    status === 'rejected' ? sql`severity = 'error'` : sql`code = ANY (${Object.values(SkipReason)}::text[])`;
  const batches = queryInBatches<Problem>(sql`
    SELECT severity, code, line, field, value, message FROM file_problems
    WHERE file_id = ${id}::uuid AND ${isReason} ORDER BY position`);
  for await (const problems of batches) yield* problems;
}

async function* toBytes(pieces: AsyncIterable<string>): AsyncGenerator<Uint8Array> {
  for await (const piece of pieces) yield Buffer.from(piece);
}

async function keep(file: IssueFile, kind: AcknowledgmentKind, pieces: AsyncIterable<string>): Promise<void> {
  const name = `${file.name.replace(/\.\w+$/, '')}.${TRANSACTION_SETS[kind]}.edi`;
  await db().acknowledgment.create({
    data: { id: await storeOwnFile(toBytes(pieces)), fileId: file.id, kind, name },
  });
}

/**
 * Answers an EDI file whose status and problems have just been written: with a 997 if it has none, and with
 * an 824 once it is finished. Without `envelopes`, the file is read again. One with no ISA has no sender.
 */
export async function acknowledgeIssueFile(file: IssueFile, envelopes?: ReceivedFile): Promise<void> {
  if (issueFormatSchema.parse(file.mappingDefinition).fileType !== 'x12') return;
  const received = envelopes ?? (await readEnvelopes(file));
  const [{ timeZone }, now] = [await getBank(), await currentTime()];
  const nextStamp = (): Promise<Stamp> => stampInterchange(timeZone, now);

  const hasGroup = received.interchanges.some(({ groups }) => groups.some(needsAnswer));
  if (hasGroup && (await findAcknowledgmentRows(file.id)).length === 0) {
    await keep(file, 'functional', write997(received, nextStamp));
  }
  const hasSubject = hasGroup || received.interchanges.some(({ groups }) => groups.length === 0);
  if (hasSubject && file.status !== 'awaiting_approval') {
    const outcome = { isLoaded: file.status !== 'rejected', reasons: () => reasonsOf(file) };
    await keep(file, 'application', write824(received, outcome, nextStamp));
  }
}
