import type { CreateRuleInput } from '@/lib/ach/rules/create-rule';
import { ACCOUNTS, type SampleAccount } from './accounts';
import { type Originator, ORIGINATORS } from './originators';

function allow(
  { number }: SampleAccount,
  { companyId, companyName, secCode }: Originator,
  maxAmountCents: number,
): CreateRuleInput {
  return { account: number, action: 'allow', companyId, companyName, secCode, maxAmountCents };
}

/** The fleet account is not on the service yet and has none, so its history proposes some. */
export const ACH_RULES: readonly CreateRuleInput[] = [
  allow(ACCOUNTS.payables, ORIGINATORS.payrollTax, 2_000_000),
  allow(ACCOUNTS.payables, ORIGINATORS.electricity, 300_000),
  allow(ACCOUNTS.payables, ORIGINATORS.gas, 150_000),
  { ...allow(ACCOUNTS.payables, ORIGINATORS.lease, 500_000), maxCount: 1, countPeriod: 'month' },
  allow(ACCOUNTS.payables, ORIGINATORS.insurance, 300_000),
  {
    account: ACCOUNTS.payables.number,
    action: 'block',
    secCode: 'WEB',
    notes: 'We never pay from this account online.',
  },
  {
    account: ACCOUNTS.subcontractors.number,
    action: 'block',
    notes: 'Subcontractors are paid by check only.',
  },
  allow(ACCOUNTS.bakery, ORIGINATORS.cardFees, 100_000),
  allow(ACCOUNTS.bakery, ORIGINATORS.gas, 150_000),
];
