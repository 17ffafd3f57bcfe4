import { onTestFinished } from 'vitest';
import { db } from '@/lib/db/client';
import { listDeliveries } from '@/lib/webhooks/deliveries/list-deliveries';
import { createEndpoint } from '@/lib/webhooks/endpoints/create-endpoint';
import { eventsOffered } from '@/lib/webhooks/event-catalog';
import { allowHost } from '@/lib/webhooks/guard/allowed-hosts';
import { deliverWebhooks } from '@/lib/webhooks/sending/deliver-webhooks';
import { openReceiver } from './receiver';

/** An endpoint of the actor's own side that hears of everything, with its receiver. Both end with the test. */
export async function listen(bank, actor, { query = '', ...settings } = {}) {
  const receiver = await openReceiver();
  await allowHost(bank.admin, { host: receiver.host, clientId: actor.clientId ?? undefined });
  const events = eventsOffered(actor.clientId).map(({ type }) => type);
  const endpoint = await createEndpoint(actor, {
    name: 'ERP',
    url: receiver.url + query,
    events,
    ...settings,
  });
  onTestFinished(async () => {
    await db().webhookEndpoint.deleteMany({ where: { id: endpoint.id } });
    await db().webhookHost.deleteMany({ where: { host: receiver.host } });
    receiver.stop();
  });
  return {
    receiver,
    endpoint,
    deliveries: async () => (await listDeliveries(bank.admin, { endpointId: endpoint.id })).data,
    /** Sends what is due, and answers with the events that have come since it was last called. */
    async heard() {
      await deliverWebhooks();
      return receiver.requests.splice(0).map(({ body }) => JSON.parse(body));
    },
  };
}

export async function deliverAfterThePause() {
  await db().webhookDelivery.updateMany({ data: { nextAttemptAt: new Date(0) } });
  await deliverWebhooks();
}
