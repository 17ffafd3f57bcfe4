/**
 * The size of write that clients are asked for. It is prime, so that a whole file is as unlikely to be a
 * multiple of it whatever the length of its records.
 */
export const WRITE_BYTES = 131_071;

/** A program that writes a record at a time makes equal writes too, but each is smaller, or is one line. */
const SMALLEST_BLOCK_BYTES = 1024;

/** A lone write of less is far more often a few records of 128 or 256 bytes than the start of a file. */
const SMALLEST_LONE_BLOCK_BYTES = 32 * 1024;

function isUsualBlock(bytes: number): boolean {
  return bytes === WRITE_BYTES || (bytes >= SMALLEST_LONE_BLOCK_BYTES && Number.isInteger(Math.log2(bytes)));
}

/**
 * Interrupted, OpenSSH's client stops reading its file and closes the upload just as it closes a finished
 * one, and it never says how long the file is. But it stops between blocks, whereas a whole file nearly
 * always ends in a short one.
 */
export class BlockWatch {
  private count = 0;
  private blockBytes = 0;
  private allEqual = true;
  private allLines = true;

  note(bytes: Buffer): void {
    if (this.count++ === 0) this.blockBytes = bytes.length;
    this.allEqual &&= bytes.length === this.blockBytes;
    this.allLines &&= bytes.indexOf('\n') === bytes.length - 1;
  }

  /** One write of any other size is a small file, sent whole. */
  get endsBetweenBlocks(): boolean {
    if (!this.allEqual || this.allLines || this.blockBytes < SMALLEST_BLOCK_BYTES) return false;
    return this.count > 1 || isUsualBlock(this.blockBytes);
  }
}
