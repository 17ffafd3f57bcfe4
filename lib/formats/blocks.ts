import type { ByteSource } from './source';

/** Small enough that a block's rows die young, and large enough to hold the longest row in UTF-32. */
const BLOCK_BYTES = 64 * 1024;

/** The file in blocks of one size, so that nothing read from it depends on how the source divides it. */
export async function* readBlocks(source: ByteSource): AsyncGenerator<Buffer> {
  let block = Buffer.allocUnsafe(BLOCK_BYTES);
  let filled = 0;
  for await (const chunk of source()) {
    for (let offset = 0; offset < chunk.length;) {
      const part = chunk.subarray(offset, offset + BLOCK_BYTES - filled);
      block.set(part, filled);
      offset += part.length;
      filled += part.length;
      if (filled < BLOCK_BYTES) continue;
      yield block;
      block = Buffer.allocUnsafe(BLOCK_BYTES);
      filled = 0;
    }
  }
  if (filled > 0) yield block.subarray(0, filled);
}

/** The first block, from which a file's kind and encoding are judged. */
export async function readHead(source: ByteSource): Promise<Buffer> {
  for await (const block of readBlocks(source)) return block;
  return Buffer.alloc(0);
}
