import { addCheck } from '@/lib/checks/add-check';
import { findAccount } from '@/lib/clients/find-account';
import { updateClient } from '@/lib/clients/update-client';
import type { CalendarDate } from '@/lib/core/dates';
import { ACCOUNTS } from './sample-bank/accounts';
import { actAs } from './sample-bank/cast';
import { DEMO_USERS } from './sign-ins';

/** Turns on dual approval for large checks added by hand, and leaves one in the treasurer's inbox. */
export async function stageApproval(today: CalendarDate): Promise<void> {
  const operator = await actAs(DEMO_USERS.operator);
  const { number: account, clientId } = await findAccount(operator, ACCOUNTS.subcontractors.number);
  await updateClient(operator, clientId, {
    approvalKinds: ['manual_issue'],
    approvalThresholdCents: 1_000_000,
  });
  await addCheck(await actAs(DEMO_USERS.clientUser), {
    account,
    serial: '9001',
    amountCents: 1_840_000,
    issueDate: today,
    payee: 'Granite Ridge Crane Hire',
    notes: 'Written on site',
  });
}
