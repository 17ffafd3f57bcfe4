import type { Actor } from '@/lib/access/actor';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { newSecret, sealUrl } from '@/lib/webhooks/endpoint-secrets';
import { eventsOffered } from '@/lib/webhooks/event-catalog';

/**
 * A paused endpoint, whose log fills as the day goes on. It is written directly because the demo refuses every
 * host that it has not been told to allow, so even resuming it looks nothing up and sends nothing.
 */
export async function stageWebhook({ id: makerId, clientId }: Actor): Promise<void> {
  await db().webhookEndpoint.create({
    data: {
      clientId,
      makerId,
      name: 'Accounting system',
      ...sealUrl(new URL('https://accounting.invalid/positive-pay')),
      sealedSecret: newSecret().sealedSecret,
      events: eventsOffered(clientId).map(({ type }) => type),
      state: 'paused',
      createdAt: await currentTime(),
    },
  });
}
