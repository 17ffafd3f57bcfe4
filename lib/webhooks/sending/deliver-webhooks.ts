import { LIMITS } from '@/lib/core/limits';
import { log } from '@/lib/core/log';
import { finishesWithin } from '@/lib/core/waiting';
import { attemptDelivery } from './attempt-delivery';
import { type Claim, claimDelivery, recordAttempt } from './delivery-queue';

/** While requests are open, newly due deliveries are looked for this often. */
const LOOK_EVERY_SECONDS = 1;

async function deliver(claim: Claim): Promise<void> {
  const ids = { endpointId: claim.endpoint.id, deliveryId: claim.delivery.id };
  try {
    const startedAt = new Date();
    const outcome = await attemptDelivery(claim);
    if (outcome.failure !== null)
      log.info({ ...ids, failure: outcome.failure }, 'A webhook was not delivered');
    await recordAttempt(claim, startedAt, outcome);
  } catch (error) {
    log.error({ ...ids, error }, 'A webhook attempt was not recorded, and will be made again');
  }
}

/**
 * Sends all that is due, to many endpoints at once, and holds no database connection while it waits on them.
 * A worker that dies between sending and recording sends that one twice.
 */
export async function deliverWebhooks(stop?: AbortSignal): Promise<void> {
  const open = new Set<Promise<void>>();
  try {
    while (!stop?.aborted) {
      const wasIdle = open.size === 0;
      const claim = open.size < LIMITS.webhooksAtOnce ? await claimDelivery() : null;
      if (claim) {
        const sending: Promise<void> = deliver(claim).finally(() => open.delete(sending));
        open.add(sending);
      } else if (wasIdle) return;
      else if (open.size > 0) await finishesWithin(LOOK_EVERY_SECONDS, Promise.race(open));
    }
  } finally {
    await Promise.all(open);
  }
}
