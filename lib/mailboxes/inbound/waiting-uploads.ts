import type { Actor } from '@/lib/access/actor';
import { db, transaction } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { lockName } from '@/lib/db/locks';
import type { Destination } from './destination';

const WITH_SIZE = { bytes: { select: { sizeBytes: true } } } as const;
export type Waiting = Prisma.WaitingUploadGetPayload<{ include: typeof WITH_SIZE }>;

// A key sees only its own. Another could otherwise submit them, with other rights and under another name.

export function listWaiting(actor: Actor, folder: string): Promise<Waiting[]> {
  return db().waitingUpload.findMany({
    where: { keyId: actor.id, folder: { name: folder } },
    include: WITH_SIZE,
  });
}

export function findWaiting(actor: Actor, { folder, name }: Destination): Promise<Waiting | null> {
  return db().waitingUpload.findFirst({
    where: { keyId: actor.id, folder: { name: folder }, name },
    include: WITH_SIZE,
  });
}

/** Two connections of one key take turns at changing them. */
export function holdWaiting(actor: Actor): Promise<void> {
  return lockName(`waiting uploads of ${actor.id}`);
}

/** False if there was none. The caller holds them. */
export async function discardWaiting(actor: Actor, { folder, name }: Destination): Promise<boolean> {
  const { count } = await db().storedFile.deleteMany({
    where: { waitingUpload: { keyId: actor.id, folder: { name: folder }, name } },
  });
  return count > 0;
}

export function removeWaiting(actor: Actor, destination: Destination): Promise<boolean> {
  return transaction(async () => {
    await holdWaiting(actor);
    return discardWaiting(actor, destination);
  });
}
