import { approveRequest, rejectRequest } from '@/lib/approvals/review-approval';
import { addCheck } from '@/lib/checks/add-check';
import { findAccount } from '@/lib/clients/find-account';
import { updateClient } from '@/lib/clients/update-client';
import type { CalendarDate } from '@/lib/core/dates';
import { invariant } from '@/lib/core/errors';
import type { Cents } from '@/lib/core/money';
import { ACCOUNTS } from './sample-bank/accounts';
import { actAs } from './sample-bank/cast';
import { DEMO_USERS } from './sign-ins';

/** Turns on dual approval for large checks added by hand. One is rejected, one approved, and one left waiting. */
export async function stageApproval(today: CalendarDate): Promise<void> {
  const operator = await actAs(DEMO_USERS.operator);
  const [treasurer, clerk] = [await actAs(DEMO_USERS.clientAdmin), await actAs(DEMO_USERS.clientUser)];
  const { number: account, clientId } = await findAccount(operator, ACCOUNTS.subcontractors.number);
  await updateClient(operator, clientId, {
    approvalKinds: ['manual_issue'],
    approvalThresholdCents: 1_000_000,
  });

  async function ask(serial: string, amountCents: Cents, payee: string): Promise<string> {
    const check = { account, serial, amountCents, issueDate: today, payee, notes: 'Written on site' };
    const { approvalId } = await addCheck(clerk, check);
    invariant(approvalId, 'a check over the threshold waits for approval');
    return approvalId;
  }

  await rejectRequest(treasurer, await ask('9000', 2_150_000, 'Plumbline Masonry'), {
    reason: 'The invoice is for $12,500.00.',
  });
  await approveRequest(treasurer, await ask('9000', 1_250_000, 'Plumbline Masonry'));
  await ask('9001', 1_840_000, 'Granite Ridge Crane Hire');
}
