import type { Actor, Author } from '@/lib/access/actor';
import { actorForUser } from '@/lib/access/identify';
import { conflict } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { announce } from '@/lib/notifications/announce';
import { holdSide } from '@/lib/users/hold-side';
import { mayDirectEvents } from './endpoint-rights';
import { recordOfEndpoint } from './hold-endpoint';

/** `cause` completes "because …". */
export async function disableEndpoints(
  author: Author,
  where: Prisma.WebhookEndpointWhereInput,
  cause: string,
): Promise<void> {
  const disabled = await db().webhookEndpoint.updateManyAndReturn({
    where: { ...where, state: { not: 'disabled' } },
    data: { state: 'disabled', stateNote: `Disabled because ${cause}.` },
  });
  for (const endpoint of disabled) {
    await recordOfEndpoint(author, endpoint, {
      action: 'webhook.disabled',
      summary: `Disabled the webhook endpoint “${endpoint.name}”, because ${cause}`,
      after: { state: 'disabled' },
    });
    await announce({ type: 'webhook_disabled', endpointId: endpoint.id, cause });
  }
}

/** A URL may be its maker's own, so it must stop hearing what they may no longer see. Call with them held. */
export async function keepEndpointsWithin(actor: Actor, maker: { id: string; name: string }): Promise<void> {
  const standing = await actorForUser(maker.id);
  if (standing && mayDirectEvents(standing, standing.clientId)) return;
  await disableEndpoints(
    actor,
    { makerId: maker.id },
    `${maker.name}, who chose its URL, lost the access that it needs`,
  );
}

export async function disableEndpointsOfClient(actor: Actor, clientId: string): Promise<void> {
  await holdSide(actor, clientId);
  await disableEndpoints(actor, { clientId }, 'its client was closed');
}

/** Call with the side held. */
export async function requireOpenSide(clientId: string | null): Promise<void> {
  const client = clientId === null ? null : await db().client.findUnique({ where: { id: clientId } });
  if (client?.closedAt)
    throw conflict('client_closed', `${client.name} is closed, so it is sent no webhooks.`);
}
