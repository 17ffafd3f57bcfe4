import { readHead } from '@/lib/formats/blocks';
import type { PresentedBatch } from '@/lib/formats/presented/item';
import type { PresentedFileOptions } from '@/lib/formats/presented/options';
import { ProblemLog } from '@/lib/formats/problem-log';
import type { ByteSource } from '@/lib/formats/source';
import { openText } from '@/lib/formats/text/decode';
import { warnOfForeignRecords } from '@/lib/formats/text/garbled-text';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { FileReader } from './file-reader';
import { splitRecords } from './physical-records';

/** Yields a batch for each block of the file. Bad input ends in problems; only a failed source throws. */
export async function* readNachaFile(
  source: ByteSource,
  { today }: Pick<PresentedFileOptions, 'today'>,
): AsyncGenerator<PresentedBatch> {
  const log = new ProblemLog();
  const reader = new FileReader(today, log);
  try {
    const file = await openText(source, await readHead(source), 'auto');
    for await (const records of splitRecords(file)) {
      if (file.isAssumedWestern) warnOfForeignRecords(log, records);
      for (const record of records) reader.push(record);
      yield reader.drain();
      if (log.isFull) return;
    }
    reader.end();
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    log.error(error.problem);
  }
  yield reader.drain();
}
