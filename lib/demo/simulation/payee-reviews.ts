import { LIMITS } from '@/lib/core/limits';
import { transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { listPayeeReviews, type PayeeReview, reviewPayee } from '@/lib/payee/review-payees';
import { actAs } from '../sample-bank/cast';
import { MAIN_CLIENT, ownerOf } from '../sample-bank/clients';
import { DEMO_USERS } from '../sign-ins';
import { moveClockTo } from './move-clock';

async function waitingReviews(): Promise<PayeeReview[]> {
  return (await listPayeeReviews(await actAs(DEMO_USERS.operator), { limit: LIMITS.pageRows })).data;
}

/** The main client's go on at once, so that its desk is whole. The other clients' are left for a visitor. */
export function sendOnMainClientsPayees(): Promise<void> {
  return transaction(async () => {
    const operator = await actAs(DEMO_USERS.operator);
    for (const { id, account } of await waitingReviews())
      if (ownerOf(account) === MAIN_CLIENT) await reviewPayee(operator, id, { verdict: 'send' });
  });
}

/** Stops the clock when unreviewed payees go to their clients, or a longer move would make them late items. */
export async function stopForPayeeReviews(before: Date): Promise<void> {
  const [soonest] = await waitingReviews();
  if (!soonest) return;
  const dueAt = new Date(soonest.dueAt);
  if (dueAt > (await currentTime()) && dueAt < before) await moveClockTo(actAs, dueAt);
}
