import { bankToday } from '@/lib/bank/bank-today';
import { getBank } from '@/lib/bank/get-bank';
import type { CheckView } from '@/lib/checks/check-view';
import { searchChecks } from '@/lib/checks/search-checks';
import { ACCOUNTS } from './sample-bank/accounts';
import { actAs } from './sample-bank/cast';
import { DEMO_USERS } from './sign-ins';

/** A teller sees no register, so in the demo a visitor is handed a good check to try. */
export async function checkToTryAtTheCounter(): Promise<CheckView | undefined> {
  if ((await getBank()).mode !== 'demo') return undefined;
  const search = {
    account: ACCOUNTS.payables.number,
    status: 'issued',
    issuedTo: await bankToday(),
    limit: 1,
  } as const;
  return (await searchChecks(await actAs(DEMO_USERS.operator), search)).data[0];
}
