import { searchChecks } from '@/lib/checks/search-checks';
import { verifyCheck } from '@/lib/teller/verify-check';
import { ACCOUNTS } from './sample-bank/accounts';
import { actAs } from './sample-bank/cast';
import { DEMO_USERS } from './sign-ins';

const RAISED_BY_CENTS = 90_000;

/** One check cashed at a branch, and one raised check turned away. */
export async function stageCounterVisits(): Promise<void> {
  const [teller, operator] = [await actAs(DEMO_USERS.teller), await actAs(DEMO_USERS.operator)];
  const { data } = await searchChecks(operator, {
    account: ACCOUNTS.subcontractors.number,
    status: 'issued',
    sort: 'serial',
    limit: 2,
  });
  for (const [index, { account, serial, amountCents, payee }] of data.entries()) {
    await verifyCheck(teller, {
      account,
      serial,
      amountCents: amountCents + index * RAISED_BY_CENTS,
      payee: payee ?? undefined,
      cash: true,
    });
  }
}
