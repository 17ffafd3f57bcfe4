'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { AccountOptions } from '@/components/accounts/account-options';
import { messageBeyond } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/checkbox';
import { DateInput } from '@/components/ui/date-input';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { MoneyInput } from '@/components/ui/money-input';
import { Notice } from '@/components/ui/notice';
import { RadioGroup } from '@/components/ui/radio-group';
import { Select } from '@/components/ui/select';
import type { AddCheckInput } from '@/lib/checks/add-check';
import type { CheckOutcome } from '@/lib/checks/change-check';
import type { AccountChoice } from '@/lib/clients/account-choices';
import type { CalendarDate } from '@/lib/core/dates';
import { StopNotice } from './stop-notice';
import { type EntryType, nextSerial } from './typed-check';
import { useAddCheck } from './use-add-check';

const TYPES: Record<EntryType, { label: string; submit: string }> = {
  issue: { label: 'Issued check', submit: 'Add the check' },
  void: { label: 'Void', submit: 'Record the void' },
  stop: { label: 'Stop', submit: 'Record the stop' },
};

const FRESH_FOR_EACH = { amountCents: '', payee: '', notes: '' };

export interface AddCheckFormProps {
  accounts: readonly AccountChoice[];
  /** What the person may record, the usual one first. */
  types: readonly EntryType[];
  today: CalendarDate;
  onAdded: (input: AddCheckInput, outcome: CheckOutcome) => void;
}

/** The account and the date stay from one check to the next, so a run takes an amount, a payee and Enter each. */
export function AddCheckForm({ accounts, types, today, onAdded }: AddCheckFormProps): ReactNode {
  const soleAccount = accounts.length === 1 ? accounts[0]?.number : undefined;
  const [typed, setTyped] = useState({
    account: soleAccount ?? '',
    serial: '',
    issueDate: today,
    ...FRESH_FOR_EACH,
  });
  const [type, setType] = useState(types[0]);
  const [counting, setCounting] = useState(true);
  const serialInput = useRef<HTMLInputElement>(null);
  const amountInput = useRef<HTMLInputElement>(null);

  const { pending, failure, add } = useAddCheck((input, outcome) => {
    onAdded(input, outcome);
    // After a void, a number filled in unasked would leave the next good check one Enter from being voided.
    const countOn = counting && input.type === 'issue';
    setTyped((now) => ({ ...now, ...FRESH_FOR_EACH, serial: countOn ? nextSerial(input.serial) : '' }));
    (countOn ? amountInput : serialInput).current?.focus();
  });

  const bind = (
    name: keyof typeof typed,
  ): { value: string; onChange: (event: { target: { value: string } }) => void } => ({
    value: typed[name],
    onChange: ({ target }) => setTyped((now) => ({ ...now, [name]: target.value })),
  });
  const issuing = type === 'issue';
  const matchesPayee = accounts.find(({ number }) => number === typed.account)?.checkService === 'payee';
  const message = messageBeyond(Object.keys(typed), failure);

  return (
    <Form action={add} errors={failure?.fields} autoComplete="off" className="grid grid-cols-1 gap-4">
      <RadioGroup
        inline
        name="type"
        label="What to record"
        value={type}
        onChange={setType}
        options={types.map((value) => ({ value, label: TYPES[value].label }))}
      />
      {type === 'stop' && <StopNotice />}
      <div className="grid grid-cols-2 gap-x-4 gap-y-3 lg:grid-cols-4">
        <Field name="account" label="Account" className="col-span-2">
          <Select {...bind('account')} autoFocus={!soleAccount}>
            <AccountOptions accounts={accounts} value="number" blank={soleAccount ? undefined : 'Choose…'} />
          </Select>
        </Field>
        <Field name="issueDate" label="Issue date" optional={!issuing} className="max-lg:col-span-2">
          <DateInput {...bind('issueDate')} />
        </Field>
        <Field name="serial" label="Check number" className="lg:col-start-1">
          <Input {...bind('serial')} ref={serialInput} inputMode="numeric" autoFocus={Boolean(soleAccount)} />
        </Field>
        <Field name="amountCents" label="Amount" optional={!issuing}>
          <MoneyInput {...bind('amountCents')} ref={amountInput} />
        </Field>
        <Field name="payee" label="Payee" optional={!(issuing && matchesPayee)} className="max-lg:col-span-2">
          <Input {...bind('payee')} />
        </Field>
        <Field name="notes" label="Notes" optional className="max-lg:col-span-2">
          <Input {...bind('notes')} />
        </Field>
      </div>
      {message && <Notice tone="danger">{message}</Notice>}
      <div className="flex flex-wrap items-center gap-x-5 gap-y-3">
        <Button type="submit" variant="primary" icon={<Plus />} pending={pending}>
          {TYPES[type ?? 'issue'].submit}
        </Button>
        {issuing && (
          <Checkbox
            label="Go on to the next number"
            checked={counting}
            onChange={({ target }) => setCounting(target.checked)}
          />
        )}
      </div>
    </Form>
  );
}
