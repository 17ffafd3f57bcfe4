import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { idSchema } from '@/lib/core/inputs';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { DeliveryState } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { requireAllEvents } from '../endpoints/endpoint-rights';
import { getEndpoint } from '../endpoints/get-endpoint';
import { DELIVERY_DETAILS, type DeliveryView, toDeliveryView } from './delivery-view';

export const deliveryFilterSchema = pageRequestSchema.extend({
  endpointId: idSchema,
  state: z.enum(DeliveryState).optional(),
});
type Filter = z.infer<typeof deliveryFilterSchema>;

const NEWEST_FIRST = { keys: [{ field: 'arrival', type: 'bigint' }], order: 'desc' } as const;

async function matching(
  actor: Actor,
  { endpointId, state }: Filter,
): Promise<Prisma.WebhookDeliveryWhereInput> {
  const endpoint = await getEndpoint(actor, endpointId);
  requireAllEvents(actor);
  return { endpointId: endpoint.id, state };
}

export async function listDeliveries(actor: Actor, filter: Filter): Promise<Page<DeliveryView>> {
  const where = await matching(actor, filter);
  const page = await keysetPage(NEWEST_FIRST, filter, (slice) =>
    db().webhookDelivery.findMany({
      ...slice,
      where: { AND: [where, slice.where] },
      include: DELIVERY_DETAILS,
    }),
  );
  return mapPage(page, toDeliveryView);
}

export async function tallyDeliveries(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().webhookDelivery.count({ where: await matching(actor, filter) }) };
}
