import { LIMITS } from '@/lib/core/limits';
import { countOf } from '@/lib/core/text';
import type { RecordLayout } from '@/lib/formats/fixed-record';
import { ProblemLog } from '@/lib/formats/problem-log';
import type { Batch, ByteSource } from '@/lib/formats/source';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { readFrames } from './frames';
import { type GatheredItem, ItemGatherer } from './item-gatherer';
import { RETURN } from './item-records';

/** The items of one record type, with the controls checked over all. Only a failure of the source throws. */
export async function* readItems(
  source: ByteSource,
  wanted: RecordLayout,
): AsyncGenerator<Batch<GatheredItem>> {
  const log = new ProblemLog();
  const gatherer = new ItemGatherer(log);
  let records: GatheredItem[] = [];
  let [imageBytes, wantedCount, returnCount] = [0, 0, 0];
  try {
    for await (const frame of readFrames(source)) {
      const item = gatherer.push(frame);
      if (log.isFull) break;
      if (item?.type === RETURN.type) returnCount++;
      if (item?.type !== wanted.type) continue;
      wantedCount++;
      records.push(item);
      const { front, back } = item.parts.images;
      imageBytes += (front?.length ?? 0) + (back?.length ?? 0);
      if (records.length < LIMITS.batchItems && imageBytes < LIMITS.batchImageBytes) continue;
      yield { records, problems: log.drain() };
      [records, imageBytes] = [[], 0];
    }
    gatherer.end();
    if (wantedCount === 0 && returnCount > 0) {
      const message = `This file holds ${countOf(returnCount, 'return')} and no checks, so it presents nothing.`;
      log.warnOnce({ code: 'only_returns', message });
    }
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    log.error(error.problem);
  }
  yield { records, problems: log.drain() };
}
