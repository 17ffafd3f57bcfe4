import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { mapPage, type Page, pageRequestSchema } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { EndpointState } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { sideSchema, sidesInView } from '@/lib/users/sides';
import { ENDPOINT_DETAILS, type EndpointView, toEndpointView } from './endpoint-view';

export const endpointFilterSchema = pageRequestSchema.extend({
  clientId: sideSchema.optional(),
  state: z.enum(EndpointState).optional(),
});
type Filter = z.infer<typeof endpointFilterSchema>;

const NEWEST_FIRST = { keys: [{ field: 'id', type: 'uuid' }], order: 'desc' } as const;

function matching(actor: Actor, { clientId, state }: Filter): Prisma.WebhookEndpointWhereInput {
  return { AND: sidesInView(actor, clientId), state, deletedAt: null };
}

export async function listEndpoints(actor: Actor, filter: Filter): Promise<Page<EndpointView>> {
  const where = matching(actor, filter);
  const page = await keysetPage(NEWEST_FIRST, filter, (slice) =>
    db().webhookEndpoint.findMany({
      ...slice,
      where: { AND: [where, slice.where] },
      include: ENDPOINT_DETAILS,
    }),
  );
  return mapPage(page, toEndpointView);
}

export async function tallyEndpoints(actor: Actor, filter: Filter): Promise<{ count: number }> {
  return { count: await db().webhookEndpoint.count({ where: matching(actor, filter) }) };
}
