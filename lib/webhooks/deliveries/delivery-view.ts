import { z } from 'zod';
import type { Prisma, WebhookAttempt } from '@/lib/db/generated/client';
import { DeliveryState } from '@/lib/db/generated/enums';

const attemptViewSchema = z.object({
  id: z.string(),
  at: z.iso.datetime(),
  durationMilliseconds: z.int(),
  status: z.int().nullable().describe('Null when no answer came.'),
  response: z.string().nullable().describe('How the answer began.'),
  failure: z.string().nullable().describe('Null when it was delivered.'),
});
export type AttemptView = z.infer<typeof attemptViewSchema>;

export const deliveryViewSchema = z
  .object({
    id: z.string().describe('Also its `webhook-id`.'),
    endpointId: z.string(),
    type: z.string(),
    occurredAt: z.iso.datetime(),
    state: z.enum(DeliveryState),
    attemptCount: z.int().describe('Since it was queued or last resent.'),
    lastAttempt: attemptViewSchema.nullable(),
    nextAttemptAt: z.iso.datetime().nullable().describe('Set while it is queued and its endpoint is active.'),
  })
  .meta({ id: 'WebhookDeliverySummary' });
export type DeliveryView = z.infer<typeof deliveryViewSchema>;

export const deliveryDetailSchema = deliveryViewSchema
  .extend({
    body: z.string().describe('As it is sent.'),
    attempts: z.array(attemptViewSchema).describe('The latest 100, newest first.'),
  })
  .meta({ id: 'WebhookDelivery' });
export type DeliveryDetail = z.infer<typeof deliveryDetailSchema>;

export const DELIVERY_DETAILS = {
  endpoint: { select: { state: true, restUntil: true } },
  attempts: { orderBy: { id: 'desc' }, take: 1 },
} as const;
type StoredDelivery = Prisma.WebhookDeliveryGetPayload<{ include: typeof DELIVERY_DETAILS }>;

export function toAttemptView({ id, deliveryId, at, ...attempt }: WebhookAttempt): AttemptView {
  return { id: String(id), at: at.toISOString(), ...attempt };
}

function nextAttemptOf({ state, nextAttemptAt, endpoint }: StoredDelivery): Date | null {
  if (state !== 'queued' || endpoint.state !== 'active') return null;
  return endpoint.restUntil && endpoint.restUntil > nextAttemptAt ? endpoint.restUntil : nextAttemptAt;
}

export function toDeliveryView(delivery: StoredDelivery): DeliveryView {
  const { id, endpointId, type, state, attemptCount, attempts } = delivery;
  return {
    id,
    endpointId,
    type,
    occurredAt: delivery.occurredAt.toISOString(),
    state,
    attemptCount,
    lastAttempt: attempts[0] ? toAttemptView(attempts[0]) : null,
    nextAttemptAt: nextAttemptOf(delivery)?.toISOString() ?? null,
  };
}
