import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';

const KEPT_DAYS = 180;
const DAY_MILLISECONDS = 86_400_000;

/** The record of what happened is the audit log's. An alert only pointed to it. */
export async function forgetOldAlerts(): Promise<void> {
  const oldest = new Date((await currentTime()).getTime() - KEPT_DAYS * DAY_MILLISECONDS);
  await db().alert.deleteMany({ where: { raisedAt: { lt: oldest } } });
  await db().cutoffReminder.deleteMany({ where: { deadline: { lt: oldest } } });
}
