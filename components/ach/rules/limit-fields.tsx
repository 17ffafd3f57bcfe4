import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { MoneyInput } from '@/components/ui/money-input';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import type { RuleTerms } from '@/lib/ach/screen-entry';
import { formatDecimal } from '@/lib/core/money';
import type { AchAction, AchPeriod } from '@/lib/db/generated/enums';

const PERIOD_LABELS: Record<AchPeriod, string> = { day: 'Day', week: 'Week', month: 'Month', year: 'Year' };

const WORDING: Record<AchAction, { amount: string; hint: string; count: string }> = {
  allow: {
    amount: 'Maximum amount',
    hint: 'A larger debit becomes an exception. Empty means any amount.',
    count: 'Most debits',
  },
  block: {
    amount: 'Only above',
    hint: 'With no amount and no count, every one is blocked.',
    count: 'Only after',
  },
};

type LimitFieldsProps = Partial<Pick<RuleTerms, 'maxAmountCents' | 'maxCount' | 'countPeriod'>> & {
  action: AchAction;
};

export function LimitFields({ action, maxAmountCents, maxCount, countPeriod }: LimitFieldsProps): ReactNode {
  const { amount, hint, count } = WORDING[action];
  return (
    <>
      <Field name="maxAmountCents" label={amount} hint={hint} optional>
        <MoneyInput defaultValue={maxAmountCents ? formatDecimal(maxAmountCents) : ''} />
      </Field>
      <div className="grid grid-cols-2 items-start gap-4">
        <Field name="maxCount" label={count} optional>
          <Input
            inputMode="numeric"
            autoComplete="off"
            placeholder="No count"
            defaultValue={maxCount ?? ''}
          />
        </Field>
        <Field name="countPeriod" label="In a calendar">
          <Select defaultValue={countPeriod ?? 'month'}>
            <Options labels={PERIOD_LABELS} />
          </Select>
        </Field>
      </div>
    </>
  );
}
