import { SYSTEM } from '@/lib/access/actor';
import { LIMITS } from '@/lib/core/limits';
import { doublingPause } from '@/lib/core/waiting';
import { db, transaction } from '@/lib/db/client';
import type { WebhookDelivery, WebhookEndpoint } from '@/lib/db/generated/client';
import type { DeliveryState } from '@/lib/db/generated/enums';
import { disableEndpoints } from '../endpoints/disable-endpoints';
import { alertToOutage } from './alert-to-outage';
import { GONE, type Outcome } from './judge-answer';

export interface Claim {
  endpoint: WebhookEndpoint;
  delivery: WebhookDelivery;
}

/** Longer than an attempt takes. If the worker dies, the endpoint is free again after this. */
const CLAIM_SECONDS = 2 * LIMITS.webhookTimeoutSeconds;
const RETRY_PAUSE_SECONDS = { shortest: 5, longest: 6 * 3600 };
const JITTER = 0.2;

export function retryPauseSeconds(attemptCount: number, chance = Math.random()): number {
  return doublingPause(attemptCount, RETRY_PAUSE_SECONDS) * (1 + JITTER * (2 * chance - 1));
}

/**
 * Takes the endpoint that has waited longest for its turn, and the delivery of its that has been due the longest.
 * An endpoint has one request open at a time, among all workers, so a slow one holds up only itself.
 */
export function claimDelivery(): Promise<Claim | null> {
  return transaction(async () => {
    const [claimed] = await db().$queryRaw<{ id: string }[]>`
      UPDATE webhook_endpoints SET busy_until = clock_timestamp() + make_interval(secs => ${CLAIM_SECONDS})
      WHERE id = (
        SELECT id FROM webhook_endpoints endpoint
        WHERE state = 'active' AND greatest(busy_until, rest_until) <= clock_timestamp() AND EXISTS (
          SELECT FROM webhook_deliveries
          WHERE endpoint_id = endpoint.id AND state = 'queued' AND next_attempt_at <= now())
        ORDER BY busy_until LIMIT 1 FOR NO KEY UPDATE SKIP LOCKED)
      RETURNING id`;
    if (!claimed) return null;
    const [due] = await db().$queryRaw<{ id: string }[]>`
      UPDATE webhook_deliveries SET attempt_count = attempt_count + 1
      WHERE id = (
        SELECT id FROM webhook_deliveries
        WHERE endpoint_id = ${claimed.id}::uuid AND state = 'queued' AND next_attempt_at <= now()
        ORDER BY next_attempt_at, arrival LIMIT 1)
      RETURNING id`;
    if (!due) {
      // Another worker sent it between the look and the lock.
      await db().$executeRaw`UPDATE webhook_endpoints SET busy_until = now() WHERE id = ${claimed.id}::uuid`;
      return null;
    }
    const { endpoint, ...delivery } = await db().webhookDelivery.findUniqueOrThrow({
      where: due,
      include: { endpoint: true },
    });
    return { endpoint, delivery };
  });
}

/** The claim's own end tells it from a later one, which is not this worker's to release. */
async function release({ id, busyUntil }: WebhookEndpoint, { failure, restSeconds }: Outcome): Promise<void> {
  await db().$executeRaw`
    UPDATE webhook_endpoints SET busy_until = now(),
      rest_until = CASE WHEN ${restSeconds > 0} THEN now() + make_interval(secs => ${restSeconds}) END,
      failing_since = CASE WHEN ${failure !== null} THEN coalesce(failing_since, now()) END
    WHERE id = ${id}::uuid AND busy_until = ${busyUntil}::timestamptz`;
}

/** False for a delivery that was resent meanwhile, which has a new count and stays due. */
async function settle({ id, attemptCount }: WebhookDelivery, state: DeliveryState): Promise<boolean> {
  const count = await db().$executeRaw`
    UPDATE webhook_deliveries SET state = ${state}::delivery_state,
      next_attempt_at = now() + make_interval(secs => ${retryPauseSeconds(attemptCount)})
    WHERE id = ${id}::uuid AND attempt_count = ${attemptCount}`;
  return count > 0;
}

/** An answer from a URL that the endpoint has since left says nothing of its new one. */
async function isGone({ id, sealedUrl }: WebhookEndpoint, { status }: Outcome): Promise<boolean> {
  return status === GONE && (await db().webhookEndpoint.count({ where: { id, sealedUrl } })) > 0;
}

async function conclude({ endpoint, delivery }: Claim, outcome: Outcome): Promise<void> {
  if (outcome.failure === null) await settle(delivery, 'delivered');
  else if (await isGone(endpoint, outcome)) {
    await settle(delivery, 'failed');
    await disableEndpoints(SYSTEM, { id: endpoint.id }, 'its receiver answered 410 Gone');
  } else if (delivery.type === 'endpoint.test') await settle(delivery, 'failed');
  else if (delivery.attemptCount < LIMITS.webhookAttempts) await settle(delivery, 'queued');
  else if (await settle(delivery, 'failed')) await alertToOutage(endpoint.id);
}

export function recordAttempt(claim: Claim, startedAt: Date, outcome: Outcome): Promise<void> {
  const { status, response, failure } = outcome;
  const durationMilliseconds = Date.now() - startedAt.getTime();
  return transaction(async () => {
    await release(claim.endpoint, outcome);
    await conclude(claim, outcome);
    await db().webhookAttempt.create({
      data: { deliveryId: claim.delivery.id, at: startedAt, durationMilliseconds, status, response, failure },
    });
  });
}
