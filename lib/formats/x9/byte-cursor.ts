import { LIMITS } from '@/lib/core/limits';
import type { ByteSource } from '@/lib/formats/source';
import { formatMegabytes, UnreadableFile } from '@/lib/formats/unreadable-file';

/** Looks ahead in a stream. It holds only bytes that have arrived, whatever length a record claims. */
export class ByteCursor {
  private readonly chunks: AsyncIterator<Uint8Array>;
  private held: Buffer = Buffer.alloc(0);
  private readBytes = 0;
  private isExhausted = false;

  constructor(source: ByteSource) {
    this.chunks = source()[Symbol.asyncIterator]();
  }

  /** The next `count` bytes, or fewer at the end of the file. */
  async peek(count: number): Promise<Buffer> {
    // Taking twice what is needed keeps the copying in proportion to the file.
    if (this.held.length < count && !this.isExhausted) await this.fill(2 * count);
    return this.held.subarray(0, count);
  }

  skip(count: number): void {
    this.held = this.held.subarray(count);
  }

  async close(): Promise<void> {
    await this.chunks.return?.();
  }

  private async fill(count: number): Promise<void> {
    const parts: Uint8Array[] = [this.held];
    for (let length = this.held.length; length < count;) {
      const next = await this.chunks.next();
      if (next.done) {
        this.isExhausted = true;
        break;
      }
      parts.push(next.value);
      length += next.value.length;
      this.readBytes += next.value.length;
    }
    if (this.readBytes > LIMITS.uploadBytes) {
      const limit = formatMegabytes(LIMITS.uploadBytes);
      throw new UnreadableFile('file_too_large', `The file is over ${limit}. Split it into smaller files.`);
    }
    this.held = Buffer.concat(parts);
  }
}
