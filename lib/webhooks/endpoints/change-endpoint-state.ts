import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { requireOpenSide } from './disable-endpoints';
import { makerFor } from './endpoint-rights';
import type { EndpointView } from './endpoint-view';
import { getEndpoint } from './get-endpoint';
import { holdEndpoint, holdEndpointToStop, recordOfEndpoint } from './hold-endpoint';

export function pauseEndpoint(actor: Actor, id: string): Promise<EndpointView> {
  return transaction(async () => {
    const endpoint = await holdEndpointToStop(actor, id);
    const { count } = await db().webhookEndpoint.updateMany({
      where: { id: endpoint.id, state: 'active' },
      data: { state: 'paused' },
    });
    if (count === 0) throw conflict('not_active', 'This endpoint is already paused or disabled.');
    await recordOfEndpoint(actor, endpoint, {
      action: 'webhook.paused',
      summary: `Paused the webhook endpoint “${endpoint.name}”`,
      before: { state: 'active' },
      after: { state: 'paused' },
    });
    return getEndpoint(actor, id);
  });
}

/** Whoever brings a disabled endpoint back vouches for its URL, and so it is tied to them. */
export function resumeEndpoint(actor: Actor, id: string): Promise<EndpointView> {
  return transaction(async () => {
    const endpoint = await holdEndpoint(actor, id);
    if (endpoint.state === 'active') throw conflict('already_active', 'This endpoint is already active.');
    await requireOpenSide(endpoint.clientId);
    const makerId =
      endpoint.state === 'disabled' ? await makerFor(actor, endpoint.clientId) : endpoint.makerId;
    await db().webhookEndpoint.update({
      where: { id: endpoint.id },
      data: { state: 'active', stateNote: null, restUntil: null, makerId },
    });
    await recordOfEndpoint(actor, endpoint, {
      action: 'webhook.resumed',
      summary: `Resumed the webhook endpoint “${endpoint.name}”`,
      before: { state: endpoint.state },
      after: { state: 'active' },
    });
    return getEndpoint(actor, id);
  });
}

export function deleteEndpoint(actor: Actor, id: string): Promise<{ id: string }> {
  return transaction(async () => {
    const endpoint = await holdEndpointToStop(actor, id);
    const wiped = { sealedUrl: '', shownUrl: '', sealedSecret: '', sealedPreviousSecret: null };
    await db().webhookEndpoint.update({
      where: { id: endpoint.id },
      data: { state: 'disabled', deletedAt: new Date(), ...wiped },
    });
    await recordOfEndpoint(actor, endpoint, {
      action: 'webhook.deleted',
      summary: `Deleted the webhook endpoint “${endpoint.name}”`,
      before: { name: endpoint.name, host: new URL(endpoint.url).origin, events: endpoint.events },
    });
    return { id: endpoint.id };
  });
}
