import { readHead } from '@/lib/formats/blocks';
import type { PresentedBatch } from '@/lib/formats/presented/item';
import type { PresentedFileOptions } from '@/lib/formats/presented/options';
import { ProblemLog } from '@/lib/formats/problem-log';
import type { ByteSource } from '@/lib/formats/source';
import { openText } from '@/lib/formats/text/decode';
import { warnOfForeignRecords } from '@/lib/formats/text/garbled-text';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { RecordJoiner } from './logical-records';
import { splitRecords } from './physical-records';
import { StatementReader } from './statement-reader';

/** Yields a batch for each block of the file. Bad input ends in problems; only a failed source throws. */
export async function* readBai2File(
  source: ByteSource,
  options: Pick<PresentedFileOptions, 'today' | 'paidCheckCodes'>,
): AsyncGenerator<PresentedBatch> {
  const log = new ProblemLog();
  const joiner = new RecordJoiner();
  const reader = new StatementReader(options, log);
  try {
    const file = await openText(source, await readHead(source), 'auto');
    for await (const records of splitRecords(file)) {
      if (file.isAssumedWestern) warnOfForeignRecords(log, records);
      for (const record of records) {
        const complete = joiner.push(record);
        if (complete) reader.push(complete);
      }
      yield reader.drain();
      if (log.isFull) return;
    }
    const last = joiner.end();
    if (!last) throw new UnreadableFile('no_rows', 'The file is empty. Ask the sender for it again.');
    reader.push(last);
    reader.end(last.line);
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    log.error(error.problem);
  }
  yield reader.drain();
}
