import type { Actor } from '@/lib/access/actor';
import { invalid, notFound } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { type Folder, FOLDER_DETAILS } from '../folders/folder-view';

/** A file's place under `/inbound`, in the mailbox of the key that names it. */
export interface Destination {
  folder: string;
  name: string;
}

const TEMPORARY = /^[.~]|~$|\.(part|partial|filepart|tmp|temp|writing|uploading|inprogress)$/i;

/** The names under which common programs upload, before they rename. */
export function isTemporary(name: string): boolean {
  return TEMPORARY.test(name);
}

export function requireFileName(name: string): void {
  if (name.length > LIMITS.fileNameCharacters)
    throw invalid('name', `A file's name can have at most ${LIMITS.fileNameCharacters} characters.`);
  if (name.trim() === '') throw invalid('name', 'Give the file a name.');
}

export async function findOwnFolder({ clientId }: Actor, name: string): Promise<Folder> {
  const folder = await db().inboundFolder.findFirst({
    where: { name, mailbox: { clientId } },
    include: FOLDER_DETAILS,
  });
  if (!folder) throw notFound('folder');
  return folder;
}
