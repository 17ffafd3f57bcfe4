import { minutesAfter } from '@/lib/access/sign-in-policy';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';

/** The audit log keeps who signed in and when. */
export async function forgetOldSignIns(): Promise<void> {
  const now = new Date();
  const oldest = minutesAfter(now, -LIMITS.signInHistoryDays * 24 * 60);
  await db().session.deleteMany({ where: { startedAt: { lt: oldest } } });
  await db().accessLink.deleteMany({ where: { expiresAt: { lt: oldest } } });
  await db().attemptCount.deleteMany({ where: { lapsesAt: { lt: now } } });
}
