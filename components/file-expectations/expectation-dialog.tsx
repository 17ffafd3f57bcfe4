'use client';

import { type ReactNode, useState } from 'react';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { RadioGroup } from '@/components/ui/radio-group';
import { Select } from '@/components/ui/select';
import type { ExpectationView } from '@/lib/file-expectations/expectation-view';
import type { ExpectationChoices } from '@/lib/file-expectations/list-expectation-choices';
import { labelOfWeekday, WEEKDAYS } from '@/lib/file-expectations/vocabulary';

const DAYS = [
  { value: 'banking', label: 'Every banking day' },
  { value: 'chosen', label: 'Chosen weekdays' },
] as const;

interface ExpectationDialogProps {
  choices: ExpectationChoices;
  /** Left out for a new one. */
  expectation?: ExpectationView;
  onClose: () => void;
}

export function ExpectationDialog({ choices, expectation, onClose }: ExpectationDialogProps): ReactNode {
  const [days, setDays] = useState<'banking' | 'chosen'>(expectation?.weekdays.length ? 'chosen' : 'banking');

  // What it names now stays on offer, though closed or unassigned, or saving would widen it unseen.
  const accounts = Object.fromEntries(choices.accounts.map(({ account, name }) => [account, name]));
  if (expectation?.account) accounts[expectation.account] = expectation.accountLabel ?? '';
  const mappings = Object.fromEntries(choices.mappings.map(({ id, name }) => [id, name]));
  if (expectation?.mappingId) mappings[expectation.mappingId] = expectation.mappingName ?? '';

  async function save(values: FormData): Promise<ApiResult<ExpectationView>> {
    const { name = '', dueTime, account, mappingId } = filledIn(values);
    const terms = { name, dueTime, weekdays: values.getAll('weekdays'), account, mappingId };
    if (days === 'chosen' && terms.weekdays.length === 0)
      return refusedAt({ days: 'Choose at least one weekday.' });
    return expectation
      ? callApi('PUT', `/file-expectations/${expectation.id}`, terms)
      : callApi('POST', '/file-expectations', { ...terms, clientId: choices.clientId });
  }

  return (
    <ChangeDialog
      title={expectation ? `Edit ${expectation.name}` : 'Expect a file'}
      description="A file counts from the start of its day, or from the evening before if it is due before noon."
      confirmLabel={expectation ? 'Save the changes' : 'Expect this file'}
      fieldNames={['name', 'dueTime', 'days', 'account']}
      call={save}
      done={({ name }) => `“${name}” is expected.`}
      onClose={onClose}
    >
      <Field name="name" label="Name">
        <Input defaultValue={expectation?.name} />
      </Field>
      <Field name="dueTime" label="Due by" hint="In the bank's time zone.">
        <Input type="time" defaultValue={expectation?.dueTime ?? '17:00'} />
      </Field>
      <RadioGroup inline name="days" label="Days" options={DAYS} value={days} onChange={setDays} />
      {days === 'chosen' && (
        <fieldset className="grid grid-cols-2 gap-1.5 sm:grid-cols-3">
          <legend className="mb-1.5 text-sm font-medium">Weekdays, holidays included</legend>
          {WEEKDAYS.map((weekday) => (
            <Checkbox
              key={weekday}
              name="weekdays"
              value={weekday}
              label={labelOfWeekday(weekday)}
              defaultChecked={expectation?.weekdays.includes(weekday)}
            />
          ))}
        </fieldset>
      )}
      <Field name="account" label="Account">
        <Select defaultValue={expectation?.account ?? ''}>
          <Options labels={accounts} blank="Any account" />
        </Select>
      </Field>
      <Field name="mappingId" label="Mapping">
        <Select defaultValue={expectation?.mappingId ?? ''}>
          <Options labels={mappings} blank="Any mapping or layout" />
        </Select>
      </Field>
    </ChangeDialog>
  );
}
