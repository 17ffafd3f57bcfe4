import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requireDuty } from '@/lib/access/authorize';
import { findClient } from '@/lib/clients/find-client';
import { conflict } from '@/lib/core/errors';
import { idSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { holdSide } from '@/lib/users/hold-side';
import { dutyToManage } from '@/lib/users/sides';
import { newSecret, sealUrl } from '../endpoint-secrets';
import { requireOpenSide } from './disable-endpoints';
import { admitEvents, admitUrl, ENDPOINT_FIELDS } from './endpoint-inputs';
import { makerFor, requireAllEvents } from './endpoint-rights';
import type { EndpointWithSecret } from './endpoint-view';
import { getEndpoint } from './get-endpoint';
import { recordOfEndpoint } from './hold-endpoint';

export const createEndpointSchema = z.strictObject({
  ...ENDPOINT_FIELDS,
  clientId: idSchema
    .optional()
    .describe("Without one, the endpoint is the caller's own client's, or the bank's."),
  paused: z.boolean().optional().describe('Queue its events, and send none until it is resumed.'),
});
type Input = z.infer<typeof createEndpointSchema>;

async function sideOf(actor: Actor, clientId: string | undefined): Promise<string | null> {
  requireDuty(actor, 'manage_client_access');
  const side = (clientId ?? actor.clientId) === null ? null : (await findClient(actor, clientId)).id;
  requireDuty(actor, dutyToManage(side));
  requireAllEvents(actor);
  return side;
}

export async function createEndpoint(
  actor: Actor,
  { name, paused, ...input }: Input,
): Promise<EndpointWithSecret> {
  const clientId = await sideOf(actor, input.clientId);
  const events = admitEvents(clientId, input.events);
  const url = await admitUrl(clientId, input.url);

  return transaction(async () => {
    requireAllEvents(await holdSide(actor, clientId));
    await requireOpenSide(clientId);
    if (
      (await db().webhookEndpoint.count({ where: { clientId, deletedAt: null } })) >= LIMITS.webhookEndpoints
    )
      throw conflict(
        'too_many_endpoints',
        `There can be ${LIMITS.webhookEndpoints} endpoints at most. Delete one first.`,
      );

    const { secret, sealedSecret } = newSecret();
    const state = paused ? 'paused' : 'active';
    const made = { makerId: await makerFor(actor, clientId), createdAt: await currentTime() };
    const endpoint = await db().webhookEndpoint.create({
      data: { clientId, name, events, state, sealedSecret, ...sealUrl(url), ...made },
    });
    // A path can be a secret too, so the log, which nobody can amend, holds the host alone.
    await recordOfEndpoint(actor, endpoint, {
      action: 'webhook.created',
      summary: `Added the webhook endpoint “${name}”, at ${url.origin}`,
      after: { name, host: url.origin, events, state },
    });
    return { ...(await getEndpoint(actor, endpoint.id)), secret };
  });
}
