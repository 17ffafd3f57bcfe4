import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { tryLockAccount } from '@/lib/db/locks';
import { transactEach } from '@/lib/db/transact-each';
import { holdAccounts } from './hold-accounts';

/**
 * Closes every exception whose deadline has come, however long ago. An account that is busy with a large
 * file, or that fails, is left for the next run, so that it delays no other.
 */
export async function runCutoff({ waitForBusyAccounts = false } = {}): Promise<void> {
  const accounts = await db().exception.groupBy({
    by: 'accountId',
    where: { closedAt: null, deadline: { lte: await currentTime() } },
    orderBy: { accountId: 'asc' },
  });
  const due = accounts.map(({ accountId }) => ({ id: accountId }));
  await transactEach(due, async ({ id }) => {
    if (waitForBusyAccounts || (await tryLockAccount(id))) await holdAccounts([id]);
  });
}
