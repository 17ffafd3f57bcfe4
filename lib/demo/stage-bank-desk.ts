import { closeAccount } from '@/lib/clients/closing/close-account';
import { createAccount } from '@/lib/clients/create-account';
import { createClient } from '@/lib/clients/create-client';
import { findAccount } from '@/lib/clients/find-account';
import type { CalendarDate } from '@/lib/core/dates';
import { extendDeadline } from '@/lib/exceptions/cutoff/extend-deadline';
import { ACCOUNTS } from './sample-bank/accounts';
import { actAs } from './sample-bank/cast';
import { DEMO_USERS } from './sign-ins';

/** The operator has given one client more time, closed an account of its, and begun to onboard another. */
export async function stageBankDesk(today: CalendarDate): Promise<void> {
  const operator = await actAs(DEMO_USERS.operator);
  const { clientId } = await findAccount(operator, ACCOUNTS.repairs.number);
  await extendDeadline(operator, { clientId, date: today, time: '14:00' });
  const sold = await createAccount(operator, { clientId, number: '4100518214', nickname: 'Elm Court' });
  await closeAccount(operator, sold.id);

  const newcomer = await createClient(operator, { name: 'Willow Bend Dental' });
  await createAccount(operator, { clientId: newcomer.id, number: '4100623950', nickname: 'Operating' });
}
