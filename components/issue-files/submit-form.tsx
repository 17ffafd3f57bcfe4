'use client';

import { type ReactNode, useState } from 'react';
import { z } from 'zod';
import { AccountOptions } from '@/components/accounts/account-options';
import { UploadFooter } from '@/components/files/upload-footer';
import { useUpload } from '@/components/files/use-upload';
import { dollarsSchema } from '@/components/page/dollars-schema';
import { DateInput } from '@/components/ui/date-input';
import { Field } from '@/components/ui/field';
import { FileDrop } from '@/components/ui/file-drop';
import { Form } from '@/components/ui/form';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { MoneyInput } from '@/components/ui/money-input';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import type { AccountView } from '@/lib/clients/list-accounts';
import { fieldErrors } from '@/lib/core/inputs';
import type { UploadNeeds } from '@/lib/formats/issue-file/mapping';

const FIELD_NAMES = [
  'file',
  'clientId',
  'layout',
  'account',
  'issueDate',
  'expectedCount',
  'expectedTotalCents',
];

const totalSchema = z.object({ expectedTotalCents: dollarsSchema.optional() });

interface SubmitFormProps {
  accounts: readonly AccountView[];
  layouts: readonly { id: string; name: string; description: string; needs: UploadNeeds }[];
  forBank: boolean;
}

export function SubmitForm({ accounts, layouts, forBank }: SubmitFormProps): ReactNode {
  const upload = useUpload('/issue-files', '/issue-files');
  const [clientId, setClientId] = useState('');
  const [layout, setLayout] = useState(layouts[0]);

  function submit(values: FormData): void {
    const given = filledIn(values);
    const { data, error } = totalSchema.safeParse(given);
    if (error) upload.refuse(fieldErrors(error));
    else upload.send({ ...given, ...data });
  }

  return (
    <Form action={submit} errors={upload.failure?.fields} className="grid grid-cols-1 gap-5">
      <FileDrop
        label="Issued check file"
        file={upload.file}
        onChange={upload.choose}
        error={upload.failure?.fields.file}
        disabled={upload.sentBytes !== null}
      />
      {forBank && (
        <Field name="clientId" label="Client" hint="The log will show that the bank submitted it.">
          <Select value={clientId} onChange={({ target }) => setClientId(target.value)}>
            <Options
              labels={Object.fromEntries(accounts.map((each) => [each.clientId, each.clientName]))}
              blank="Choose…"
            />
          </Select>
        </Field>
      )}
      <div className="grid gap-4 sm:grid-cols-2">
        <Field name="layout" label="File format" hint={layout?.description}>
          <Select
            value={layout?.id}
            onChange={({ target }) => setLayout(layouts.find(({ id }) => id === target.value))}
          >
            <Options labels={Object.fromEntries(layouts.map(({ id, name }) => [id, name]))} />
          </Select>
        </Field>
        <Field
          name="account"
          label="Account"
          hint="For rows that name no account."
          optional={!layout?.needs.account}
        >
          <Select>
            <AccountOptions
              accounts={accounts.filter((account) => !forBank || account.clientId === clientId)}
              value="number"
              blank={layout?.needs.account ? 'Choose…' : 'As in the file'}
            />
          </Select>
        </Field>
        {layout?.needs.issueDate && (
          <Field name="issueDate" label="Issue date">
            <DateInput />
          </Field>
        )}
        <Field
          name="expectedCount"
          label="Number of items"
          optional={!layout?.needs.totals}
          hint="The file is rejected if it has another count."
        >
          <Input inputMode="numeric" />
        </Field>
        <Field
          name="expectedTotalCents"
          label="Total amount"
          optional={!layout?.needs.totals}
          hint="Or if it adds up to another total."
        >
          <MoneyInput />
        </Field>
      </div>
      <UploadFooter upload={upload} label="Process file" fieldNames={FIELD_NAMES} />
    </Form>
  );
}
