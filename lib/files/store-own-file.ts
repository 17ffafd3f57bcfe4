import { createHash } from 'node:crypto';
import { invariant, Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import { db, inTransaction } from '@/lib/db/client';
import type { Download } from './read-stored-file';
import { inChunks } from './store-file';

function tooLarge(): Refusal {
  const megabytes = formatCount(LIMITS.uploadBytes / (1024 * 1024));
  return new Refusal(
    'too_large',
    'too_large',
    `A file can be at most ${megabytes} MB. Choose fewer days or accounts.`,
  );
}

/** Stores a file of our own writing in the open transaction, so that it stands or falls with its record. */
export async function storeOwnFile(bytes: Download['bytes']): Promise<string> {
  invariant(inTransaction(), 'a file of our own is stored within a transaction');
  const { id } = await db().storedFile.create({ data: {} });
  const hash = createHash('sha256');
  let [sizeBytes, position] = [0, 0];
  for await (const chunk of inChunks(bytes)) {
    sizeBytes += chunk.length;
    if (sizeBytes > LIMITS.uploadBytes) throw tooLarge();
    hash.update(chunk);
    await db().$executeRaw`
      INSERT INTO stored_file_chunks (file_id, position, bytes) VALUES (${id}::uuid, ${position++}, ${chunk})`;
  }
  await db().storedFile.update({ where: { id }, data: { sizeBytes, sha256: hash.digest('hex') } });
  return id;
}
