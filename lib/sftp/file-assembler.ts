import { Refusal } from '@/lib/core/errors';
import { incompleteUpload, type StoredFile, storeFile } from '@/lib/files/store-file';

/** What an early write costs at the least, so that tiny ones are bounded too. */
const ENTRY_BYTES = 1024;

export function rewritten(): Refusal {
  return new Refusal(
    'invalid',
    'rewritten',
    'A part of the file was written twice. Send it again, once through.',
  );
}

/** Puts writes in order and streams them into the database. Only those beyond a gap are held. */
export class FileAssembler {
  /** Without a gap, from the start. */
  sizeBytes = 0;
  earlyBytes = 0;
  private readonly early = new Map<number, Uint8Array>();
  private readonly writer: WritableStreamDefaultWriter<Uint8Array>;
  private readonly stored: Promise<StoredFile>;

  constructor() {
    const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
    this.writer = writable.getWriter();
    this.stored = storeFile(readable);
    // A store that fails before it reads would leave the first write waiting for ever.
    this.stored.catch(() => readable.cancel()).catch(() => undefined);
  }

  async write(offset: number, bytes: Uint8Array): Promise<void> {
    if (offset < this.sizeBytes || this.early.has(offset)) throw rewritten();
    // A copy, since the bytes are a view that would keep all of the packets around it.
    this.early.set(offset, Buffer.from(bytes));
    this.earlyBytes += Math.max(bytes.length, ENTRY_BYTES);
    for (let next; (next = this.early.get(this.sizeBytes));) {
      this.early.delete(this.sizeBytes);
      this.earlyBytes -= Math.max(next.length, ENTRY_BYTES);
      this.sizeBytes += next.length;
      // The stream only knows that it was cancelled. The store knows why.
      await this.writer.write(next).catch(() => this.stored);
    }
  }

  /** The caller has checked that no gap is left. */
  async finish(): Promise<StoredFile> {
    await this.writer.close().catch(() => undefined);
    return this.stored;
  }

  /** Leaves nothing of an unfinished file in the database. */
  async abandon(): Promise<void> {
    this.early.clear();
    this.earlyBytes = 0;
    await this.writer.abort(incompleteUpload());
    await this.stored.catch(() => undefined);
  }
}
