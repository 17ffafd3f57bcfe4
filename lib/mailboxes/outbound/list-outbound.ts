import type { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { mapPage, type Page, type PageRequest, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { keysetPage } from '@/lib/db/keyset';
import { sideSchema } from '@/lib/users/sides';
import { findSide } from '../find-mailbox';
import { OUTBOUND_DETAILS, type OutboundView, toOutboundView, visibleOutbound } from './outbound-view';

export const outboundFilterSchema = pageRequestSchema.extend({ clientId: sideSchema.optional() });
type Filter = z.infer<typeof outboundFilterSchema>;

const NEWEST_FIRST = { keys: [{ field: 'id', type: 'uuid' }], order: 'desc' } as const;

function matching(actor: Actor, clientId: string | null): Prisma.OutboundFileWhereInput {
  return { AND: [visibleOutbound(actor), { mailbox: { clientId } }] };
}

async function outboundOf(
  actor: Actor,
  clientId: string | null,
  request: PageRequest,
): Promise<Page<OutboundView>> {
  const page = await keysetPage(NEWEST_FIRST, request, (slice) =>
    db().outboundFile.findMany({
      ...slice,
      where: { AND: [matching(actor, clientId), slice.where] },
      include: OUTBOUND_DETAILS,
    }),
  );
  return mapPage(page, toOutboundView);
}

/** For a key that has signed in to its mailbox. */
export function listOwnOutbound(actor: Actor, request: PageRequest): Promise<Page<OutboundView>> {
  return outboundOf(actor, actor.clientId, request);
}

/** For whoever looks after a mailbox. */
export async function listOutbound(actor: Actor, filter: Filter): Promise<Page<OutboundView>> {
  return outboundOf(actor, await findSide(actor, filter.clientId), filter);
}

export async function countOutbound(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return {
    count: await db().outboundFile.count({ where: matching(actor, await findSide(actor, filter.clientId)) }),
  };
}
