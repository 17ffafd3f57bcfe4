import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { type Destination, findOwnFolder } from './destination';
import { planSubmission } from './plan-submission';
import { findWaiting, removeWaiting, type Waiting } from './waiting-uploads';

/** Answers with what waits under that name to be resumed. An upload that replaces it discards it, as on a disk. */
export async function beginUpload(
  actor: Actor,
  destination: Destination,
  { replaces }: { replaces: boolean },
): Promise<Waiting | null> {
  await planSubmission(actor, await findOwnFolder(actor, destination.folder), destination.name);
  const earlier = await findWaiting(actor, destination);
  if (earlier && replaces) await removeWaiting(actor, destination);
  if (
    !earlier &&
    (await db().waitingUpload.count({ where: { keyId: actor.id } })) >= LIMITS.sftpWaitingUploadsPerKey
  )
    throw conflict(
      'too_many_waiting',
      `${LIMITS.sftpWaitingUploadsPerKey} files of this key are waiting to be renamed. Rename or remove them first.`,
    );
  return replaces ? null : earlier;
}
