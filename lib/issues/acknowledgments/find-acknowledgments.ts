import { db } from '@/lib/db/client';

/** What has been written so far in answer to an 828 file: its 997, then its 824. Any other file has none. */
export async function findAcknowledgments(fileId: string): Promise<{ name: string; storedFileId: string }[]> {
  const written = await db().acknowledgment.findMany({ where: { fileId }, orderBy: { kind: 'asc' } });
  return written.map(({ id, name }) => ({ name, storedFileId: id }));
}
