import { readHead } from '@/lib/formats/blocks';
import type { IssueFileOptions } from '@/lib/formats/issue-file/options';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import { ProblemLog } from '@/lib/formats/problem-log';
import type { Batch, ByteSource } from '@/lib/formats/source';
import { decodeText, type TextFile } from '@/lib/formats/text/decode';
import { warnUnlessWestern } from '@/lib/formats/text/garbled-text';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { ElementLog, elementName } from '../element-log';
import type { ReceivedFile } from '../received';
import { type FileSegment, SegmentSplitter } from '../split-segments';
import { EnvelopeReader } from '../syntax/envelope-reader';
import { SyntaxLog } from '../syntax/syntax-log';
import { FileReader } from './file-reader';

export interface IssueBatch extends Batch<IssueRecord> {
  /** Comes with the last batch of an EDI file. */
  received?: ReceivedFile;
}

async function* readSegments({ pieces }: TextFile): AsyncGenerator<Iterable<FileSegment>> {
  const splitter = new SegmentSplitter();
  for await (const piece of pieces) yield splitter.push(piece);
  yield splitter.end();
}

/** The ISA is passed over, since it holds delimiters, and some senders' lie outside ASCII. */
function inspectEncoding(segment: FileSegment, log: ProblemLog): void {
  if (segment.id === 'ISA') return;
  for (const [index, value] of segment.elements.entries()) {
    warnUnlessWestern(log, { line: segment.line, field: elementName(segment, index + 1), value });
  }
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
    const file = await decodeText(source, await readHead(source), 'auto');
    for await (const segments of readSegments(file)) {
      for (const segment of segments) {
        if (file.isAssumedWestern) inspectEncoding(segment, problems);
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
