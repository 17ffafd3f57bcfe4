import { LIMITS } from '@/lib/core/limits';
import { transaction } from '@/lib/db/client';
import { listPayeeReviews, reviewPayee } from '@/lib/payee/review-payees';
import { actAs } from '../sample-bank/cast';
import { MAIN_CLIENT, ownerOf } from '../sample-bank/clients';
import { DEMO_USERS } from '../sign-ins';

/** The main client's go on at once, so that its desk is whole. The other clients' are left for a visitor. */
export function sendOnMainClientsPayees(): Promise<void> {
  return transaction(async () => {
    const operator = await actAs(DEMO_USERS.operator);
    const { data: waiting } = await listPayeeReviews(operator, { limit: LIMITS.pageRows });
    for (const { id, account } of waiting)
      if (ownerOf(account) === MAIN_CLIENT) await reviewPayee(operator, id, { verdict: 'send' });
  });
}
