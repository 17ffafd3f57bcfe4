import type { IssueFileOptions } from '@/lib/formats/issue-file/options';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import { ProblemLog } from '@/lib/formats/problem-log';
import type { Batch, ByteSource } from '@/lib/formats/source';
import { decodeText } from '@/lib/formats/text/decode';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { ElementLog } from '../element-log';
import type { ReceivedFile } from '../received';
import { type FileSegment, SegmentSplitter } from '../split-segments';
import { EnvelopeReader } from '../syntax/envelope-reader';
import { SyntaxLog } from '../syntax/syntax-log';
import { FileReader } from './file-reader';

export interface IssueBatch extends Batch<IssueRecord> {
  /** Comes with the last batch of an EDI file. */
  received?: ReceivedFile;
}

async function* readSegments(source: ByteSource): AsyncGenerator<Iterable<FileSegment>> {
  const splitter = new SegmentSplitter();
  for await (const piece of decodeText(source)) yield splitter.push(piece);
  yield splitter.end();
}

/** Reads a file of X12 828 Debit Authorizations. Bad input ends in problems; only a failed source throws. */
export async function* read828(source: ByteSource, options: IssueFileOptions): AsyncGenerator<IssueBatch> {
  const problems = new ProblemLog();
  const log = new ElementLog(problems);
  const [syntax, checks] = [new SyntaxLog(log), new FileReader(options, log)];
  const envelopes = new EnvelopeReader(checks, syntax);
  const batch = (): IssueBatch => ({ records: checks.drain(), problems: problems.drain() });
  const lastBatch = (isWellFormed: boolean): IssueBatch => ({
    ...batch(),
    received: { interchanges: envelopes.interchanges, isWellFormed },
  });

  try {
    for await (const segments of readSegments(source)) {
      for (const segment of segments) {
        envelopes.read(segment);
        if (problems.isFull) {
          yield lastBatch(false);
          return;
        }
        if (checks.hasBatch) yield batch();
      }
    }
    envelopes.finish();
    if (!syntax.hasFault) checks.finish();
    yield lastBatch(!syntax.hasFault);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    problems.error(error.problem);
    yield lastBatch(false);
  }
}
