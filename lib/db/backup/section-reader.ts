import { invariant } from '@/lib/core/errors';
import { LENGTH_BYTES } from './format';

/** Takes a backup's content apart. Each section must be read to its end before the next is asked for. */
export class SectionReader {
  private held: Buffer = Buffer.alloc(0);

  constructor(private readonly content: AsyncIterator<Buffer, undefined>) {}

  async *next(): AsyncGenerator<Buffer> {
    for (let length = await this.readLength(); length > 0; length = await this.readLength()) {
      yield* this.take(length);
    }
  }

  /** Reading to the very end is also what makes gzip check its own sum. */
  async finish(): Promise<void> {
    invariant(
      this.held.length === 0 && (await this.content.next()).done,
      'a backup ends with its last section',
    );
  }

  private async readLength(): Promise<number> {
    const pieces = [];
    for await (const piece of this.take(LENGTH_BYTES)) pieces.push(piece);
    return Buffer.concat(pieces).readUInt32BE();
  }

  private async *take(count: number): AsyncGenerator<Buffer> {
    for (let left = count; left > 0;) {
      if (this.held.length === 0) {
        const { value } = await this.content.next();
        invariant(value, 'a backup holds all that its manifest lists');
        this.held = value;
      }
      const piece = this.held.subarray(0, left);
      this.held = this.held.subarray(piece.length);
      left -= piece.length;
      yield piece;
    }
  }
}
