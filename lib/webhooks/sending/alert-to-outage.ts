import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { announce } from '@/lib/notifications/announce';

/**
 * Tells an endpoint's admins that an event was given up, once for an outage. A receiver that refuses only some
 * events begins a new outage with each of them, so there is also a least time between alerts.
 */
export async function alertToOutage(endpointId: string): Promise<void> {
  const count = await db().$executeRaw`
    UPDATE webhook_endpoints SET alerted_at = now()
    WHERE id = ${endpointId}::uuid AND state <> 'disabled' AND (alerted_at IS NULL
      OR alerted_at < failing_since AND alerted_at < now() - make_interval(hours => ${LIMITS.webhookAlertPauseHours}))`;
  if (count > 0) await announce({ type: 'webhook_given_up', endpointId });
}
