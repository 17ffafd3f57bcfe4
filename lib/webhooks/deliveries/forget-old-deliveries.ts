import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';

const DAY_MILLISECONDS = 86_400_000;

function daysAgo(days: number): Date {
  return new Date(Date.now() - days * DAY_MILLISECONDS);
}

/** Those that a paused endpoint never took go too. A day after its deletion, nothing is still queueing for an endpoint. */
export async function forgetOldDeliveries(): Promise<void> {
  await db().webhookDelivery.deleteMany({ where: { queuedAt: { lt: daysAgo(LIMITS.webhookKeptDays) } } });
  await db().webhookEndpoint.deleteMany({ where: { deletedAt: { lt: daysAgo(1) } } });
}
