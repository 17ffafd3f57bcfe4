import { Refusal } from '@/lib/core/errors';
import { readChunk } from './read-stored-file';
import { CHUNK_BYTES } from './store-file';

/** Reads a stored file at any offset, and holds one chunk of it at a time. */
export class StoredFileReader {
  private held?: { position: number; bytes: Buffer };

  constructor(
    private readonly id: string,
    private readonly sizeBytes: number,
  ) {}

  /** Short only at the end of the file. */
  async read(offset: number, length: number): Promise<Buffer> {
    const end = Math.min(offset + length, this.sizeBytes);
    const pieces: Buffer[] = [];
    for (let position = Math.floor(offset / CHUNK_BYTES); offset < end; position++) {
      const start = position * CHUNK_BYTES;
      pieces.push((await this.chunkAt(position)).subarray(offset - start, end - start));
      offset = start + CHUNK_BYTES;
    }
    return Buffer.concat(pieces);
  }

  private async chunkAt(position: number): Promise<Buffer> {
    if (this.held?.position === position) return this.held.bytes;
    const bytes = await readChunk(this.id, position);
    if (!bytes) throw new Refusal('not_found', 'purged', 'This file was removed while it was being read.');
    this.held = { position, bytes };
    return bytes;
  }
}
