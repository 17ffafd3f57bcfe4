import { createHash, randomUUID } from 'node:crypto';
import { Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import { pool } from '@/lib/db/pool';
import { discardUnusedFile } from './discard-files';

export const CHUNK_BYTES = 1024 * 1024;

/** Bytes that are safely in the database, and that no record refers to yet. */
export interface StoredFile {
  id: string;
  sha256: string;
}

type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

function refuseIfTooLarge(sizeBytes: number): void {
  if (sizeBytes <= LIMITS.uploadBytes) return;
  const megabytes = formatCount(LIMITS.uploadBytes / (1024 * 1024));
  throw new Refusal(
    'too_large',
    'too_large',
    `A file can be at most ${megabytes} MB. Split it and send each part.`,
  );
}

export function incompleteUpload(): Refusal {
  return new Refusal(
    'invalid',
    'incomplete_upload',
    'The upload stopped before the end of the file. Send it again.',
  );
}

export async function* inChunks(bytes: Bytes): AsyncGenerator<Buffer> {
  let pending: Uint8Array[] = [];
  let pendingBytes = 0;
  for await (const piece of bytes) {
    pending.push(piece);
    pendingBytes += piece.length;
    if (pendingBytes < CHUNK_BYTES) continue;
    let rest = Buffer.concat(pending);
    for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) yield rest.subarray(0, CHUNK_BYTES);
    [pending, pendingBytes] = [[rest], rest.length];
  }
  if (pendingBytes > 0) yield Buffer.concat(pending);
}

/**
 * Streams a file into the database, apart from any transaction, since a sender may be slow.
 * A file that ends short of its declared size is refused: its last checks would be lost unseen.
 */
export async function storeFile(bytes: Bytes, declaredBytes?: number): Promise<StoredFile> {
  refuseIfTooLarge(declaredBytes ?? 0);
  const id = randomUUID();
  await pool().query('INSERT INTO stored_files (id) VALUES ($1)', [id]);
  try {
    const hash = createHash('sha256');
    let [sizeBytes, position] = [0, 0];
    for await (const chunk of inChunks(bytes)) {
      sizeBytes += chunk.length;
      refuseIfTooLarge(sizeBytes);
      hash.update(chunk);
      // The driver sends bytes as they are, where Prisma would encode and decode them first.
      await pool().query('INSERT INTO stored_file_chunks (file_id, position, bytes) VALUES ($1, $2, $3)', [
        id,
        position++,
        chunk,
      ]);
    }
    if (sizeBytes !== (declaredBytes ?? sizeBytes)) throw incompleteUpload();
    const sha256 = hash.digest('hex');
    await pool().query('UPDATE stored_files SET size_bytes = $2, sha256 = $3 WHERE id = $1', [
      id,
      sizeBytes,
      sha256,
    ]);
    return { id, sha256 };
  } catch (error) {
    await discardUnusedFile(id);
    throw error;
  }
}
