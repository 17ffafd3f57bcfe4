import { Refusal } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import { type Download, type DownloadEvent, readStoredFile } from './read-stored-file';

/** The caller has checked that the actor may see the file. */
export async function downloadStoredFile(
  { id, name }: { id: string; name: string },
  { action, clientId, subjectId = id }: Pick<DownloadEvent, 'action' | 'clientId'> & { subjectId?: string },
): Promise<Download> {
  const { sizeBytes, purgedAt } = await db().storedFile.findUniqueOrThrow({ where: { id } });
  if (purgedAt)
    throw new Refusal(
      'not_found',
      'purged',
      "This file has been purged under the bank's retention settings.",
    );
  const audit = { action, subjectId, clientId, summary: `Downloaded “${name}”` };
  return { name, sizeBytes, bytes: readStoredFile(id), audit };
}
