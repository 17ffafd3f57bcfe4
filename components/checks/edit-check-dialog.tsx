'use client';

import { type ReactNode, useState } from 'react';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { DateInput } from '@/components/ui/date-input';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { MoneyInput } from '@/components/ui/money-input';
import type { CheckOutcome } from '@/lib/checks/change-check';
import { fieldErrors } from '@/lib/core/inputs';
import { formatDecimal } from '@/lib/core/money';
import { type CheckDialogProps, unlessWaiting } from './check-dialogs';
import { typedDetailsSchema } from './typed-check';

const FIELDS = ['amountCents', 'issueDate', 'payee', 'notes'] as const;

export function EditCheckDialog({ check: latest, onClose }: CheckDialogProps): ReactNode {
  const [check] = useState(latest);

  // Only what was changed here is sent, so that a colleague's edit of another field is not undone.
  async function save(values: FormData): Promise<ApiResult<CheckOutcome>> {
    const { data, error } = typedDetailsSchema.safeParse(filledIn(values));
    if (error) return refusedAt(fieldErrors(error));
    const edits = FIELDS.map((name) => [name, data[name] ?? null] as const).filter(
      ([name, value]) => value !== check[name],
    );
    return callApi('PATCH', `/checks/${check.id}`, Object.fromEntries(edits));
  }

  return (
    <ChangeDialog
      title={`Edit check ${check.serial}`}
      description="To change its number or its account, delete it and add it again."
      confirmLabel="Save the check"
      fieldNames={FIELDS}
      call={save}
      done={unlessWaiting(`Check ${check.serial} was saved.`)}
      onClose={onClose}
    >
      <div className="grid grid-cols-2 gap-4">
        <Field name="amountCents" label="Amount">
          <MoneyInput defaultValue={formatDecimal(check.amountCents)} />
        </Field>
        <Field name="issueDate" label="Issue date">
          <DateInput defaultValue={check.issueDate ?? ''} />
        </Field>
      </div>
      <Field name="payee" label="Payee">
        <Input defaultValue={check.payee ?? ''} />
      </Field>
      <Field name="notes" label="Notes" optional>
        <Input defaultValue={check.notes ?? ''} />
      </Field>
    </ChangeDialog>
  );
}
