import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { dutyToView } from '@/lib/users/sides';
import { ENDPOINT_DETAILS, type EndpointView, toEndpointView } from './endpoint-view';

export async function getEndpoint(actor: Actor, id: string): Promise<EndpointView> {
  const endpoint = await db().webhookEndpoint.findFirst({
    where: { id: asUuid(id), clientId: actor.clientId ?? undefined, deletedAt: null },
    include: ENDPOINT_DETAILS,
  });
  if (!endpoint) throw notFound('endpoint');
  requireDuty(actor, dutyToView(endpoint.clientId));
  return toEndpointView(endpoint);
}
