import { z } from 'zod';
import type { Prisma } from '@/lib/db/generated/client';
import { EndpointState } from '@/lib/db/generated/enums';
import { overlapEnd } from '../endpoint-secrets';

export const endpointViewSchema = z
  .object({
    id: z.string(),
    clientId: z.string().nullable().describe("Null for the bank's own, which hears of every client."),
    clientName: z.string().nullable(),
    name: z.string(),
    url: z.string().describe('Without its query, which may hold a token.'),
    events: z.array(z.string()),
    state: z.enum(EndpointState),
    stateNote: z.string().nullable().describe('Why it was disabled.'),
    failingSince: z.iso.datetime().nullable().describe('No attempt has succeeded since.'),
    previousSecretUntil: z.iso.datetime().nullable().describe('Until then the previous secret signs too.'),
    makerId: z.string().nullable().describe('The user that it is tied to.'),
    makerName: z.string().nullable(),
    createdAt: z.iso.datetime(),
  })
  .meta({ id: 'WebhookEndpoint' });
export type EndpointView = z.infer<typeof endpointViewSchema>;

export const endpointWithSecretSchema = endpointViewSchema.extend({
  secret: z.string().describe('Shown only this once.'),
});
export type EndpointWithSecret = z.infer<typeof endpointWithSecretSchema>;

export const ENDPOINT_DETAILS = {
  client: { select: { name: true } },
  maker: { select: { name: true } },
} as const;

export function toEndpointView(
  endpoint: Prisma.WebhookEndpointGetPayload<{ include: typeof ENDPOINT_DETAILS }>,
): EndpointView {
  const { id, clientId, name, events, state, stateNote, makerId } = endpoint;
  return {
    id,
    clientId,
    clientName: endpoint.client?.name ?? null,
    name,
    url: endpoint.shownUrl,
    events,
    state,
    stateNote,
    failingSince: endpoint.failingSince?.toISOString() ?? null,
    previousSecretUntil: overlapEnd(endpoint)?.toISOString() ?? null,
    makerId,
    makerName: endpoint.maker?.name ?? null,
    createdAt: endpoint.createdAt.toISOString(),
  };
}
