'use client';

import { type ReactNode, useState } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import { DateInput } from '@/components/ui/date-input';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { MoneyInput } from '@/components/ui/money-input';
import { Options } from '@/components/ui/options';
import { RadioGroup } from '@/components/ui/radio-group';
import { Select } from '@/components/ui/select';
import type { AccountView } from '@/lib/clients/account-view';
import { CHECK_SERVICE_LABELS, DEFAULT_LABELS } from '@/lib/clients/vocabulary';
import { formatDecimal } from '@/lib/core/money';
import type { CheckService } from '@/lib/db/generated/enums';

const SERVICE_HINTS: Record<CheckService, string> = {
  standard: 'Matches each check by number, amount and date.',
  payee: 'Also compares the payee, which every issued check then needs.',
  reverse: 'The client reviews its checks, and need send no files.',
  off: 'Checks post unchecked.',
};

const SERVICES = (Object.keys(SERVICE_HINTS) as CheckService[]).map((value) => ({
  value,
  label: CHECK_SERVICE_LABELS[value],
  hint: SERVICE_HINTS[value],
}));

const ROW = 'grid grid-cols-1 items-start gap-4 sm:grid-cols-3';

function dollarsOf(cents: number | null = null): string {
  return cents === null ? '' : formatDecimal(cents);
}

/** Without an account, the fields of a new one. A service that is not chosen keeps its settings, out of sight. */
export function AccountFields({
  account,
  cutoffTime,
}: {
  account?: AccountView;
  cutoffTime: string;
}): ReactNode {
  const [service, setService] = useState(account?.checkService ?? 'standard');
  return (
    <>
      <div className={ROW}>
        <Field name="number" label="Account number" hint="It can never be changed.">
          <Input
            inputMode="numeric"
            autoComplete="off"
            defaultValue={account?.number}
            disabled={account !== undefined}
          />
        </Field>
        <Field name="nickname" label="Nickname">
          <Input autoComplete="off" defaultValue={account?.nickname} />
        </Field>
        <Field name="code" label="Account ID" optional hint="Files may carry it instead.">
          <Input autoComplete="off" defaultValue={account?.code ?? ''} />
        </Field>
      </div>
      <RadioGroup
        label="Check service"
        name="checkService"
        options={SERVICES}
        value={service}
        onChange={setService}
        columns
      />
      <div hidden={service !== 'payee'} className="sm:max-w-sm">
        <Field
          name="payeeStartDate"
          label="Payee match starts"
          optional
          hint="Payees of checks issued earlier are not compared."
        >
          <DateInput defaultValue={account?.payeeStartDate ?? ''} />
        </Field>
      </div>
      <div hidden={service !== 'reverse'} className="sm:max-w-sm">
        <Field
          name="reverseThresholdCents"
          label="Review checks from"
          optional
          hint="Smaller checks are paid unseen."
        >
          <MoneyInput defaultValue={dollarsOf(account?.reverseThresholdCents)} />
        </Field>
      </div>
      <div className="grid grid-cols-1 gap-x-4 gap-y-2 border-y py-4 sm:grid-cols-2">
        <Checkbox
          name="tellerService"
          label="Teller verification"
          hint="Tellers can verify its checks at the counter."
          defaultChecked={account?.tellerService ?? true}
        />
        <Checkbox
          name="achService"
          label="ACH positive pay"
          hint="A debit that no rule allows is an exception."
          defaultChecked={account?.achService}
        />
      </div>
      <div className={ROW}>
        <Field name="cutoffTime" label="Cutoff" hint="In the bank's time zone.">
          <Input type="time" defaultValue={cutoffTime} />
        </Field>
        <Field
          name="defaultDecision"
          label="Default for checks"
          hint="If nobody decides in time. A duplicate is returned."
        >
          <Select defaultValue={account?.defaultDecision}>
            <Options labels={DEFAULT_LABELS} />
          </Select>
        </Field>
        <Field
          name="achDefaultDecision"
          label="Default for ACH"
          hint="A duplicate converted check is returned."
        >
          <Select defaultValue={account?.achDefaultDecision}>
            <Options labels={DEFAULT_LABELS} />
          </Select>
        </Field>
        <Field name="staleAfterDays" label="Stale after, in days">
          <Input inputMode="numeric" defaultValue={account?.staleAfterDays ?? 180} />
        </Field>
        <Field
          name="reviewAmountCents"
          label="Review amount"
          optional
          hint="Any check above it is an exception."
        >
          <MoneyInput defaultValue={dollarsOf(account?.reviewAmountCents)} />
        </Field>
      </div>
    </>
  );
}
