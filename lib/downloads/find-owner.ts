import type { Actor } from '@/lib/access/actor';
import { actorFor } from '@/lib/access/identify';
import { forbidden } from '@/lib/core/errors';
import type { StoredDownload } from '@/lib/db/generated/client';
import { mayOrder } from './download-rights';

/** Whoever ordered a file or a schedule, with the rights that they have now. */
export async function findOwner({
  ownerKind,
  ownerId,
  ownerName,
}: Pick<StoredDownload, 'ownerKind' | 'ownerId' | 'ownerName'>): Promise<Actor> {
  const owner = await actorFor(ownerKind, ownerId);
  if (!owner || !mayOrder(owner)) throw forbidden(`${ownerName} may no longer run reports.`);
  return owner;
}
