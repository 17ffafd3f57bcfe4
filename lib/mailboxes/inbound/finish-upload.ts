import type { Actor } from '@/lib/access/actor';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { StoredFile } from '@/lib/files/store-file';
import { type Destination, findOwnFolder, isTemporary } from './destination';
import { recordHold, wasHeldBefore } from './doubted-uploads';
import { planSubmission } from './plan-submission';
import { discardWaiting, holdWaiting } from './waiting-uploads';

/** Submits a file that its sender has closed, or lets it wait for a rename, or holds it for the rest of its bytes. */
export function finishUpload(
  actor: Actor,
  destination: Destination,
  file: StoredFile,
  { isDoubted }: { isDoubted: boolean },
): Promise<'submitted' | 'waiting' | 'held'> {
  return transaction(async () => {
    const { name } = destination;
    const folder = await findOwnFolder(actor, destination.folder);
    const submit = await planSubmission(actor, folder, name);
    await holdWaiting(actor);
    await discardWaiting(actor, destination);
    const seemsCut = isDoubted && !(await wasHeldBefore(actor, file));
    if (seemsCut) await recordHold(actor, folder, name, file);
    if (seemsCut || folder.waitsForRename || isTemporary(name)) {
      await db().waitingUpload.create({
        data: {
          ...file,
          folderId: folder.id,
          keyId: actor.id,
          name,
          seemsCut,
          closedAt: await currentTime(),
        },
      });
      return seemsCut ? 'held' : 'waiting';
    }
    await submit(file);
    return 'submitted';
  });
}
