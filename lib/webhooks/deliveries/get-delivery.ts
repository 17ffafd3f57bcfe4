import type { Actor } from '@/lib/access/actor';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { requireAllEvents } from '../endpoints/endpoint-rights';
import { getEndpoint } from '../endpoints/get-endpoint';
import { DELIVERY_DETAILS, type DeliveryDetail, toAttemptView, toDeliveryView } from './delivery-view';

const ATTEMPTS_SHOWN = 100;

export async function getDelivery(actor: Actor, id: string): Promise<DeliveryDetail> {
  const delivery = await db().webhookDelivery.findFirst({
    where: { id: asUuid(id), endpoint: { clientId: actor.clientId ?? undefined } },
    include: { ...DELIVERY_DETAILS, attempts: { ...DELIVERY_DETAILS.attempts, take: ATTEMPTS_SHOWN } },
  });
  if (!delivery) throw notFound('delivery');
  await getEndpoint(actor, delivery.endpointId);
  requireAllEvents(actor);
  return { ...toDeliveryView(delivery), body: delivery.body, attempts: delivery.attempts.map(toAttemptView) };
}
