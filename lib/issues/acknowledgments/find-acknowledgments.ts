import { db } from '@/lib/db/client';
import type { Acknowledgment } from '@/lib/db/generated/client';

/** What has been written so far in answer to an 828 file: its 997, then its 824. Any other file has none. */
export function findAcknowledgmentRows(fileId: string): Promise<Acknowledgment[]> {
  return db().acknowledgment.findMany({ where: { fileId }, orderBy: { kind: 'asc' } });
}

export async function findAcknowledgments(fileId: string): Promise<{ name: string; storedFileId: string }[]> {
  return (await findAcknowledgmentRows(fileId)).map(({ id, name }) => ({ name, storedFileId: id }));
}
