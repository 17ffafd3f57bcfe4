import type { Actor } from '@/lib/access/actor';
import { notFound } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { type Destination, findOwnFolder, isTemporary } from './destination';
import { mayBeCut } from './doubted-uploads';
import { planSubmission } from './plan-submission';
import { discardWaiting, findWaiting, holdWaiting } from './waiting-uploads';

/** Submits a waiting file under its new name, unless that too is a temporary one. */
export function renameUpload(
  actor: Actor,
  from: Destination,
  to: Destination,
): Promise<'submitted' | 'waiting'> {
  return transaction(async () => {
    await holdWaiting(actor);
    const waiting = await findWaiting(actor, from);
    if (!waiting) throw notFound('file');
    if (waiting.seemsCut) throw mayBeCut();
    const { id, sha256 } = waiting;
    const folder = await findOwnFolder(actor, to.folder);
    const submit = await planSubmission(actor, folder, to.name);

    if (folder.id !== waiting.folderId || to.name !== waiting.name) await discardWaiting(actor, to);
    if (isTemporary(to.name)) {
      await db().waitingUpload.update({ where: { id }, data: { folderId: folder.id, name: to.name } });
      return 'waiting';
    }
    await db().waitingUpload.delete({ where: { id } });
    await submit({ id, sha256 });
    return 'submitted';
  });
}
