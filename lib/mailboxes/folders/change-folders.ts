import type { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict, invalid } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import { holdSide } from '@/lib/users/hold-side';
import { sideSchema } from '@/lib/users/sides';
import { findSide, openMailbox } from '../find-mailbox';
import { holdFolder } from './find-folders';
import { type FolderContent, folderContentSchema, toFolderColumns } from './folder-content';
import { type Folder, FOLDER_DETAILS, type FolderView, pathOf, toFolderView } from './folder-view';

export const createFolderSchema = folderContentSchema.extend({ clientId: sideSchema.optional() });

function describe(folder: Folder | null): Prisma.InputJsonObject | undefined {
  if (!folder) return undefined;
  const { name, mappingName, accountLabel, waitsForRename } = toFolderView(folder);
  return { name, mapping: mappingName, account: accountLabel, waitsForRename };
}

function recordChange(
  actor: Actor,
  verb: 'Added' | 'Changed' | 'Deleted',
  folder: Folder,
  [before, after]: [Folder | null, Folder | null],
): Promise<void> {
  return recordAudit(actor, {
    action: `mailbox.folder_${verb.toLowerCase()}`,
    subjectId: folder.mailboxId,
    clientId: folder.mailbox.clientId,
    summary: `${verb} the SFTP folder ${pathOf(folder)}`,
    before: describe(before),
    after: describe(after),
  });
}

async function requireFreeName(mailboxId: string, name: string): Promise<void> {
  if (await db().inboundFolder.findFirst({ where: { mailboxId, name } }))
    throw invalid('name', 'There is already a folder of that name.');
}

export function createFolder(actor: Actor, request: z.infer<typeof createFolderSchema>): Promise<FolderView> {
  return transaction(async () => {
    const clientId = await findSide(actor, request.clientId);
    await holdSide(actor, clientId);
    const columns = await toFolderColumns(clientId, request);
    const { id: mailboxId } = await openMailbox(clientId);
    await requireFreeName(mailboxId, columns.name);
    if ((await db().inboundFolder.count({ where: { mailboxId } })) >= LIMITS.sftpFolders)
      throw conflict(
        'too_many_folders',
        `A mailbox can have ${LIMITS.sftpFolders} folders. Delete one first.`,
      );

    const folder = await db().inboundFolder.create({
      data: { ...columns, mailboxId, createdAt: await currentTime() },
      include: FOLDER_DETAILS,
    });
    await recordChange(actor, 'Added', folder, [null, folder]);
    return toFolderView(folder);
  });
}

export function updateFolder(actor: Actor, id: string, content: FolderContent): Promise<FolderView> {
  return transaction(async () => {
    const before = await holdFolder(actor, id);
    const data = await toFolderColumns(before.mailbox.clientId, content);
    if (data.name !== before.name) await requireFreeName(before.mailboxId, data.name);
    const after = await db().inboundFolder.update({
      where: { id: before.id },
      data,
      include: FOLDER_DETAILS,
    });
    await recordChange(actor, 'Changed', after, [before, after]);
    return toFolderView(after);
  });
}

/** What waits in it for a rename goes too. Files that were submitted are in the log, and stay. */
export function deleteFolder(actor: Actor, id: string): Promise<{ id: string }> {
  return transaction(async () => {
    const folder = await holdFolder(actor, id);
    await db().inboundFolder.delete({ where: { id: folder.id } });
    await recordChange(actor, 'Deleted', folder, [folder, null]);
    return { id: folder.id };
  });
}
