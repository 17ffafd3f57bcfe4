import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { maySomewhere, requirePermission } from '@/lib/access/authorize';
import { db } from '@/lib/db/client';
import { readStoredFile } from '@/lib/files/read-stored-file';
import type { StoredFile } from '@/lib/files/store-file';
import { fileNameSchema } from '@/lib/files/uploader';
import { X12_LAYOUT } from '@/lib/formats/issue-file/layouts';
import { isX12 } from '@/lib/formats/x12/recognize';
import type { DraftView } from './draft-view';
import { getDraft } from './get-draft';

export const createDraftSchema = z.object({ name: fileNameSchema });

export function requireDraftRights(actor: Actor): void {
  if (!maySomewhere(actor, 'keep_mappings')) requirePermission(actor, 'upload');
}

/** Holds a file for a day, to be mapped, tried and then submitted. It is no part of the record until then. */
export async function createDraft(
  actor: Actor,
  { name }: z.infer<typeof createDraftSchema>,
  file: StoredFile,
): Promise<DraftView> {
  requireDraftRights(actor);
  const layoutId = (await isX12(() => readStoredFile(file.id))) ? X12_LAYOUT.id : null;
  await db().fileDraft.create({
    data: { ...file, name, layoutId, ownerKind: actor.kind, ownerId: actor.id },
  });
  return getDraft(actor, file.id);
}
