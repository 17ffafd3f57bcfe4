import { currentTime } from '@/lib/db/clock';
import { lockAccounts } from '@/lib/db/locks';
import { closeOverdue } from './close-overdue';

/**
 * Locks accounts for the open transaction and closes their overdue exceptions, so that what follows
 * never depends on whether the cutoff job has run. Returns the time at which they were taken.
 */
export async function holdAccounts(accountIds: readonly string[]): Promise<Date> {
  await lockAccounts(accountIds);
  const now = await currentTime();
  await closeOverdue(accountIds, now);
  return now;
}
