import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { countOf } from '@/lib/core/text';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import type { EndpointView } from '../endpoints/endpoint-view';
import { holdEndpoint, recordOfEndpoint } from '../endpoints/hold-endpoint';
import { writeBody } from '../queue-webhooks';
import type { DeliveryDetail } from './delivery-view';
import { getDelivery } from './get-delivery';

/** Someone who asks for a delivery has probably mended the receiver, so any rest that it asked for is over. */
async function holdToSend(actor: Actor, endpointId: string): Promise<EndpointView> {
  const endpoint = await holdEndpoint(actor, endpointId);
  if (endpoint.state !== 'active')
    throw conflict('not_active', `This endpoint is ${endpoint.state}. Resume it first.`);
  await db().webhookEndpoint.update({ where: { id: endpoint.id }, data: { restUntil: null } });
  return endpoint;
}

/** They keep their IDs and bodies, and get a whole new round of attempts. */
function requeue(where: Prisma.WebhookDeliveryWhereInput): Promise<{ count: number }> {
  const now = new Date();
  return db().webhookDelivery.updateMany({
    where,
    data: { state: 'queued', attemptCount: 0, nextAttemptAt: now, queuedAt: now },
  });
}

export function sendTest(actor: Actor, endpointId: string): Promise<DeliveryDetail> {
  return transaction(async () => {
    const endpoint = await holdToSend(actor, endpointId);
    const [type, occurredAt] = ['endpoint.test' as const, await currentTime()];
    const body = writeBody(type, occurredAt, { endpointId: endpoint.id });
    const { id } = await db().webhookDelivery.create({
      data: { endpointId: endpoint.id, type, body, occurredAt },
    });
    await recordOfEndpoint(actor, endpoint, {
      action: 'webhook.tested',
      summary: `Sent a test to the webhook endpoint “${endpoint.name}”`,
    });
    return getDelivery(actor, id);
  });
}

export function resendDelivery(actor: Actor, id: string): Promise<DeliveryDetail> {
  return transaction(async () => {
    const delivery = await getDelivery(actor, id);
    const endpoint = await holdToSend(actor, delivery.endpointId);
    await requeue({ id: delivery.id });
    await recordOfEndpoint(actor, endpoint, {
      action: 'webhook.resent',
      summary: `Sent an event again to the webhook endpoint “${endpoint.name}”`,
      after: { deliveryId: delivery.id },
    });
    return getDelivery(actor, id);
  });
}

/** For after an outage: all that was given up, and all that waits for a retry. */
export function resendUndelivered(actor: Actor, endpointId: string): Promise<{ count: number }> {
  return transaction(async () => {
    const endpoint = await holdToSend(actor, endpointId);
    const { count } = await requeue({ endpointId: endpoint.id, state: { not: 'delivered' } });
    await recordOfEndpoint(actor, endpoint, {
      action: 'webhook.resent',
      summary: `Sent ${countOf(count, 'undelivered event')} again to the webhook endpoint “${endpoint.name}”`,
      after: { count },
    });
    return { count };
  });
}
