import { z } from 'zod';
import type { ZodOpenApiOperationObject, ZodOpenApiPathsObject } from 'zod-openapi';
import { WEBHOOK_EVENTS, type WebhookEvent } from '@/lib/webhooks/event-catalog';
import { jsonOf } from './describe-operation';
import { EVENTS_TAG } from './tags';

const SIGNED = z.object({
  'webhook-id': z.string().describe('The same on every try, so a repeat can be ignored.'),
  'webhook-timestamp': z.string().describe('When this try was made, in Unix seconds.'),
  'webhook-signature': z.string().describe('One or more signatures, each `v1,` and then Base64.'),
});

const AUDIENCES: Record<WebhookEvent['audience'], string> = {
  all: "For a client's endpoints, and the bank's.",
  bank: "For the bank's endpoints only.",
  none: 'Sent on request.',
};

function describeEvent({ type, summary, audience, schema }: WebhookEvent): ZodOpenApiOperationObject {
  const name = type.replace(/(?:^|[._])(\w)/g, (_whole, letter: string) => letter.toUpperCase());
  return {
    operationId: `on${name}`,
    summary,
    description: AUDIENCES[audience],
    tags: [EVENTS_TAG.name],
    security: [],
    requestParams: { header: SIGNED },
    requestBody: { required: true, ...jsonOf(schema.meta({ id: `${name}Event` })) },
    responses: { '2XX': { description: 'Received. After any other answer, the event is sent again.' } },
  };
}

export const WEBHOOKS: ZodOpenApiPathsObject = Object.fromEntries(
  WEBHOOK_EVENTS.map((event) => [event.type, { post: describeEvent(event) }]),
);
