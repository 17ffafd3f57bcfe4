import type { Actor } from '@/lib/access/actor';
import { isRefusal, Refusal } from '@/lib/core/errors';
import { discardUnusedFile } from '@/lib/files/discard-files';
import { CHUNK_BYTES, incompleteUpload } from '@/lib/files/store-file';
import { StoredFileReader } from '@/lib/files/stored-file-reader';
import { beginUpload } from '@/lib/mailboxes/inbound/begin-upload';
import type { Destination } from '@/lib/mailboxes/inbound/destination';
import { mayBeCut } from '@/lib/mailboxes/inbound/doubted-uploads';
import { finishUpload } from '@/lib/mailboxes/inbound/finish-upload';
import type { Waiting } from '@/lib/mailboxes/inbound/waiting-uploads';
import { BlockWatch } from './block-watch';
import { FileAssembler, rewritten } from './file-assembler';

export interface WriteMode {
  replaces: boolean;
  appends: boolean;
  /** Few clients say. */
  declaredBytes: number | undefined;
}

/** One file, from its opening to its closing. After one write has failed, so does all the rest. */
export class Upload {
  private readonly assembler = new FileAssembler();
  private readonly blocks = new BlockWatch();
  /** What the client's offsets are counted from. Unknown until its first write. */
  private origin?: number;
  private promisedBytes: number;
  private failure?: Error;

  private constructor(
    readonly destination: Destination,
    private readonly mode: WriteMode,
    private readonly resumable: Waiting | null,
  ) {
    this.promisedBytes = mode.declaredBytes ?? 0;
  }

  static async begin(actor: Actor, destination: Destination, mode: WriteMode): Promise<Upload> {
    return new Upload(destination, mode, await beginUpload(actor, destination, mode));
  }

  get sizeBytes(): number {
    return this.origin === undefined ? (this.resumable?.bytes.sizeBytes ?? 0) : this.assembler.sizeBytes;
  }

  get earlyBytes(): number {
    return this.assembler.earlyBytes;
  }

  /** Why it came to nothing, if it is never closed. */
  get reasonUnfinished(): Refusal {
    return isRefusal(this.failure) ? this.failure : incompleteUpload();
  }

  /** A client resumes by writing at the end of what waits, or by appending with offsets from zero. */
  private async start(firstOffset: number): Promise<number> {
    if (!this.resumable) return 0;
    const { id, bytes } = this.resumable;
    const origin = this.mode.appends && firstOffset === 0 ? bytes.sizeBytes : 0;
    if (origin + firstOffset !== bytes.sizeBytes) return 0;
    const reader = new StoredFileReader(id, bytes.sizeBytes);
    for (let offset = 0; offset < bytes.sizeBytes; offset += CHUNK_BYTES)
      await this.assembler.write(offset, await reader.read(offset, CHUNK_BYTES));
    return origin;
  }

  private async orFail(work: () => Promise<void> | void): Promise<void> {
    if (this.failure) throw this.failure;
    try {
      await work();
    } catch (error) {
      this.failure = error as Error;
      await this.assembler.abandon();
      throw error;
    }
  }

  /** `roomBytes` is how much this upload may hold beyond a gap. */
  write(offset: number, bytes: Buffer, roomBytes: number): Promise<void> {
    return this.orFail(async () => {
      if (bytes.length === 0) return;
      this.origin ??= await this.start(offset);
      this.blocks.note(bytes);
      await this.assembler.write(this.origin + offset, bytes);
      if (this.earlyBytes > roomBytes)
        throw new Refusal(
          'invalid',
          'out_of_order',
          'The parts of the file came too far out of order. Send it in one stream.',
        );
    });
  }

  /** Setting the size proves nothing, since an interrupted `scp` sets it to what it has sent. */
  resize(sizeBytes: number): Promise<void> {
    return this.orFail(() => {
      if (sizeBytes < this.assembler.sizeBytes) throw rewritten();
      this.promisedBytes = Math.max(this.promisedBytes, sizeBytes);
    });
  }

  /** Returns once the file is committed. Under a temporary name it then waits for its rename. */
  async close(actor: Actor): Promise<'submitted' | 'waiting'> {
    if (this.origin === undefined && this.resumable && !this.failure) {
      await this.abandon();
      // A client that finds nothing left to resume must not take the held file for delivered.
      if (this.resumable.seemsCut) throw mayBeCut();
      return 'waiting';
    }
    await this.orFail(() => {
      if (this.earlyBytes > 0 || this.sizeBytes < this.promisedBytes) throw incompleteUpload();
    });
    const file = await this.assembler.finish();
    const isDoubted = this.blocks.endsBetweenBlocks && this.sizeBytes !== this.mode.declaredBytes;
    const outcome = await finishUpload(actor, this.destination, file, { isDoubted }).catch(
      async (error: unknown) => {
        await discardUnusedFile(file.id);
        throw error;
      },
    );
    if (outcome === 'held') throw mayBeCut();
    return outcome;
  }

  abandon(): Promise<void> {
    return this.assembler.abandon();
  }
}
