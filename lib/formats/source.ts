import type { Problem } from './problem';

/** A file's bytes. Each call starts again from the first byte, so a reader may take more than one pass. */
export type ByteSource = () => AsyncIterable<Uint8Array>;

/** A reader yields its file in batches, in file order, so that memory does not grow with the file. */
export interface Batch<Item> {
  records: Item[];
  problems: Problem[];
}
