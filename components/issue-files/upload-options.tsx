'use client';

import type { ReactNode } from 'react';
import { z } from 'zod';
import { AccountOptions } from '@/components/accounts/account-options';
import { dollarsSchema } from '@/components/page/dollars-schema';
import { DateInput } from '@/components/ui/date-input';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { MoneyInput } from '@/components/ui/money-input';
import { Select } from '@/components/ui/select';
import type { AccountChoice } from '@/lib/clients/account-choices';
import type { FieldErrors } from '@/lib/core/errors';
import { dateSchema, fieldErrors, wholeNumberSchema } from '@/lib/core/inputs';
import type { DraftSubmission } from '@/lib/drafts/submit-draft';
import type { UploadNeeds } from '@/lib/formats/issue-file/mapping';

export interface TypedOptions {
  account: string;
  issueDate: string;
  expectedCount: string;
  expectedTotalCents: string;
}

export const NOTHING_TYPED: TypedOptions = {
  account: '',
  issueDate: '',
  expectedCount: '',
  expectedTotalCents: '',
};

const optionsSchema = z
  .object({
    account: z.string(),
    issueDate: dateSchema,
    expectedCount: wholeNumberSchema,
    expectedTotalCents: dollarsSchema,
  })
  .partial();

export interface ReadOptions {
  /** Null while something is wrong, or something that the mapping needs is missing. */
  options: DraftSubmission | null;
  errors: FieldErrors;
}

export function readOptions(typed: TypedOptions, needs: UploadNeeds): ReadOptions {
  const offered = { ...typed, issueDate: needs.issueDate ? typed.issueDate : '' };
  const given = Object.entries(offered).map(([name, text]) => [
    name,
    text.trim() === '' ? undefined : text.trim(),
  ]);
  const { data, error } = optionsSchema.safeParse(Object.fromEntries(given));
  if (error) return { options: null, errors: fieldErrors(error) };
  const lacksTotals = data.expectedCount === undefined || data.expectedTotalCents === undefined;
  const lacking =
    (needs.account && !data.account) || (needs.issueDate && !data.issueDate) || (needs.totals && lacksTotals);
  return { options: lacking ? null : data, errors: {} };
}

interface UploadOptionsProps {
  typed: TypedOptions;
  onChange: (typed: TypedOptions) => void;
  needs: UploadNeeds;
  errors: FieldErrors;
  accounts: readonly AccountChoice[];
}

/** What the file does not say, and the totals that it can be checked against. */
export function UploadOptions({ typed, onChange, needs, errors, accounts }: UploadOptionsProps): ReactNode {
  const bind = (
    name: keyof TypedOptions,
  ): { value: string; onChange: (event: { target: { value: string } }) => void } => ({
    value: typed[name],
    onChange: ({ target }) => onChange({ ...typed, [name]: target.value }),
  });
  return (
    <>
      <Field
        label="Account"
        error={errors.account}
        optional={!needs.account}
        className={needs.issueDate ? '' : 'sm:col-span-2'}
      >
        <Select {...bind('account')}>
          <AccountOptions
            accounts={accounts}
            value="number"
            blank={needs.account ? 'Choose…' : 'As in the file'}
          />
        </Select>
      </Field>
      {needs.issueDate && (
        <Field label="Issue date" error={errors.issueDate}>
          <DateInput {...bind('issueDate')} />
        </Field>
      )}
      <Field label="Expected items" error={errors.expectedCount} optional={!needs.totals}>
        <Input inputMode="numeric" {...bind('expectedCount')} />
      </Field>
      <Field label="Expected total" error={errors.expectedTotalCents} optional={!needs.totals}>
        <MoneyInput {...bind('expectedTotalCents')} />
      </Field>
    </>
  );
}
