import type { Actor } from '@/lib/access/actor';
import { Refusal } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { StoredFile } from '@/lib/files/store-file';
import { type Destination, findOwnFolder, isTemporary } from './destination';
import { planSubmission } from './plan-submission';
import { discardWaiting, holdWaiting } from './waiting-uploads';

export function mayBeCut(): Refusal {
  return new Refusal(
    'invalid',
    'may_be_incomplete',
    'The file ends exactly where an interrupted upload would, so nothing was loaded. Send it again: if it was whole, the same bytes are accepted the second time.',
  );
}

/** Submits a file that its sender has closed, or keeps it for a rename or for the rest of its bytes. */
export function finishUpload(
  actor: Actor,
  destination: Destination,
  file: StoredFile,
  { seemsCut }: { seemsCut: boolean },
): Promise<'submitted' | 'waiting'> {
  return transaction(async () => {
    const { name } = destination;
    const folder = await findOwnFolder(actor, destination.folder);
    const submit = await planSubmission(actor, folder, name);
    await holdWaiting(actor);
    await discardWaiting(actor, destination);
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
      return 'waiting';
    }
    await submit(file);
    return 'submitted';
  });
}
