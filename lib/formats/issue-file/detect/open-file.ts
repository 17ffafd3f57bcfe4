import { readBlocks } from '@/lib/formats/blocks';
import type { ByteSource } from '@/lib/formats/source';
import { openOnce, type TableSource } from '@/lib/formats/table/open-rows';

const OPENING_BYTES = 256 * 1024;

/** A file made ready to be read many times. */
export interface OpenFile {
  whole: TableSource;
  /** Enough to try a mapping on, at a cost that does not grow with the file. It may end in mid-row. */
  opening: TableSource;
}

/** Throws `UnreadableFile` for what is neither text nor a workbook. */
export async function openFile(source: ByteSource): Promise<OpenFile> {
  const whole = await openOnce(source);
  if ('sheets' in whole) return { whole, opening: whole };
  const blocks: Buffer[] = [];
  let sizeBytes = 0;
  const opening: ByteSource = async function* () {
    for (const block of blocks) yield await Promise.resolve(block);
  };
  for await (const block of readBlocks(source)) {
    if (sizeBytes >= OPENING_BYTES) return { whole, opening };
    blocks.push(block);
    sizeBytes += block.length;
  }
  return { whole: opening, opening };
}
