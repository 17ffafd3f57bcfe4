'use client';

import type { ReactNode } from 'react';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { dollarsSchema } from '@/components/page/dollars-schema';
import { DateInput } from '@/components/ui/date-input';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { MoneyInput } from '@/components/ui/money-input';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { describeDecided } from './decision-dialog';

interface FixDialogProps {
  exception: ExceptionView;
  onSettled: () => void;
  onClose: () => void;
}

export function CorrectSerialDialog({
  exception: { id, version },
  serial,
  onSettled,
  onClose,
}: FixDialogProps & { serial?: string }): ReactNode {
  return (
    <ChangeDialog<ExceptionView>
      title="Correct the check number"
      description="The item is matched again. If nothing else is wrong, it is paid as an encoding error, and the bank is told."
      confirmLabel="Correct and pay"
      fieldNames={['serial']}
      call={(values) =>
        callApi('POST', `/exceptions/${id}/correction`, { serial: values.get('serial'), version })
      }
      done={(corrected) =>
        corrected.state === 'open'
          ? 'The number was corrected, but the item still needs a decision.'
          : describeDecided([corrected])
      }
      onDone={({ state }) => {
        if (state !== 'open') onSettled();
      }}
      onClose={onClose}
    >
      <Field name="serial" label="Number printed on the check">
        <Input inputMode="numeric" autoComplete="off" defaultValue={serial} />
      </Field>
    </ChangeDialog>
  );
}

interface Added {
  check: { status: string } | null;
}

function addIssue({ account, serial }: ExceptionView, values: FormData): Promise<ApiResult<Added>> {
  const { amountCents: dollars, issueDate = '', payee } = filledIn(values);
  const { data: amountCents, error } = dollarsSchema.safeParse(dollars);
  if (error) return Promise.resolve(refusedAt({ amountCents: error.issues[0]?.message ?? '' }));
  return callApi('POST', '/checks', { account, serial, amountCents, issueDate, payee });
}

function describeAdded({ check }: Added): string {
  if (!check) return 'The check will be added once a second person approves.';
  return check.status === 'paid'
    ? 'The check was added, and its item is paid.'
    : 'The check was added, but the item still differs from it.';
}

export function AddIssueDialog({ exception, onSettled, onClose }: FixDialogProps): ReactNode {
  return (
    <ChangeDialog<Added>
      title={`Add check ${exception.serial ?? ''} as issued`}
      description="Take the details from your own records, not from the item. It is paid if they match."
      confirmLabel="Add the check"
      fieldNames={['amountCents', 'issueDate', 'payee']}
      call={(values) => addIssue(exception, values)}
      done={describeAdded}
      onDone={({ check }) => {
        if (check?.status === 'paid') onSettled();
      }}
      onClose={onClose}
    >
      <div className="grid grid-cols-2 items-start gap-4">
        <Field name="amountCents" label="Amount">
          <MoneyInput />
        </Field>
        <Field name="issueDate" label="Issue date">
          <DateInput max={exception.postedDate} />
        </Field>
      </div>
      <Field name="payee" label="Payee">
        <Input autoComplete="off" />
      </Field>
    </ChangeDialog>
  );
}
