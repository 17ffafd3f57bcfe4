import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { whatChanged } from '@/lib/audit/what-changed';
import { db, transaction } from '@/lib/db/client';
import { dutyToManage } from '@/lib/users/sides';
import { sealUrl } from '../endpoint-secrets';
import { admitEvents, admitUrl, ENDPOINT_FIELDS } from './endpoint-inputs';
import { makerFor, requireAllEvents } from './endpoint-rights';
import type { EndpointView } from './endpoint-view';
import { getEndpoint } from './get-endpoint';
import { holdEndpoint, recordOfEndpoint } from './hold-endpoint';

export const editEndpointSchema = z.strictObject(ENDPOINT_FIELDS).partial();
type Edit = z.infer<typeof editEndpointSchema>;

async function move(actor: Actor, endpoint: EndpointView, url: URL): Promise<void> {
  const makerId = await makerFor(actor, endpoint.clientId);
  await db().webhookEndpoint.update({
    where: { id: endpoint.id },
    data: { ...sealUrl(url), makerId, restUntil: null, failingSince: null },
  });
  await recordOfEndpoint(actor, endpoint, {
    action: 'webhook.moved',
    summary: `Gave the webhook endpoint “${endpoint.name}” a new URL, at ${url.origin}`,
    before: { host: new URL(endpoint.url).origin },
    after: { host: url.origin },
  });
}

async function amend(actor: Actor, endpoint: EndpointView, edit: Edit): Promise<void> {
  const name = edit.name ?? endpoint.name;
  const events = edit.events ? admitEvents(endpoint.clientId, edit.events) : endpoint.events;
  const change = whatChanged({ name: endpoint.name, events: endpoint.events }, { name, events });
  if (!change) return;
  await db().webhookEndpoint.update({ where: { id: endpoint.id }, data: { name, events } });
  await recordOfEndpoint(actor, endpoint, {
    action: 'webhook.changed',
    summary: `Changed the webhook endpoint “${name}”`,
    ...change,
  });
}

/** Whatever is still queued goes to the new URL, and the endpoint is tied to whoever gave it. */
export async function editEndpoint(actor: Actor, id: string, edit: Edit): Promise<EndpointView> {
  const { clientId } = await getEndpoint(actor, id);
  requireDuty(actor, dutyToManage(clientId));
  requireAllEvents(actor);
  const url = edit.url === undefined ? null : await admitUrl(clientId, edit.url);

  return transaction(async () => {
    const endpoint = await holdEndpoint(actor, id);
    if (url) await move(actor, endpoint, url);
    await amend(actor, endpoint, edit);
    return getEndpoint(actor, id);
  });
}
