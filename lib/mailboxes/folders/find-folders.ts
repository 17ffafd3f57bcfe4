import type { Actor } from '@/lib/access/actor';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { holdSide } from '@/lib/users/hold-side';
import { findSide } from '../find-mailbox';
import { type Folder, FOLDER_DETAILS, type FolderView, toFolderView } from './folder-view';

export function foldersOf(clientId: string | null): Promise<Folder[]> {
  return db().inboundFolder.findMany({
    where: { mailbox: { clientId } },
    include: FOLDER_DETAILS,
    orderBy: { name: 'asc' },
  });
}

export async function listFolders(actor: Actor, side?: string): Promise<FolderView[]> {
  return (await foldersOf(await findSide(actor, side))).map(toFolderView);
}

async function findFolder(actor: Actor, id: string): Promise<Folder> {
  const folder = await db().inboundFolder.findFirst({
    where: { id: asUuid(id), mailbox: { clientId: actor.clientId ?? undefined } },
    include: FOLDER_DETAILS,
  });
  if (!folder) throw notFound('folder');
  return folder;
}

/** A folder that the actor may change, as it stands once no one else is changing its mailbox. */
export async function holdFolder(actor: Actor, id: string): Promise<Folder> {
  const { mailbox } = await findFolder(actor, id);
  await holdSide(actor, mailbox.clientId);
  return findFolder(actor, id);
}
