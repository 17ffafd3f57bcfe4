'use client';

import { Pencil, Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { z } from 'zod';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { dollarsSchema } from '@/components/page/dollars-schema';
import { Button } from '@/components/ui/button';
import { filledIn } from '@/components/ui/form-values';
import type { AccountView } from '@/lib/clients/account-view';
import { fieldErrors, wholeNumberSchema } from '@/lib/core/inputs';
import { AccountFields } from './account-fields';

const text = z.string().default('');
const ticked = z.stringbool().default(false);

/** Only turns what was typed into the API's shapes. The server checks the values. */
const formSchema = z.object({
  nickname: text,
  code: z.string().nullable().default(null),
  checkService: text,
  payeeStartDate: z.string().nullable().default(null),
  reverseThresholdCents: dollarsSchema.default(0),
  tellerService: ticked,
  achService: ticked,
  defaultDecision: text,
  achDefaultDecision: text,
  cutoffTime: text,
  staleAfterDays: wholeNumberSchema,
  reviewAmountCents: dollarsSchema.nullable().default(null),
});
type Typed = z.infer<typeof formSchema>;

const FIELD_NAMES = ['number', ...Object.keys(formSchema.shape)];

function withSettings(
  values: FormData,
  call: (settings: Typed) => Promise<ApiResult<unknown>>,
): Promise<ApiResult<unknown>> {
  const { data, error } = formSchema.safeParse(filledIn(values));
  return error ? Promise.resolve(refusedAt(fieldErrors(error))) : call(data);
}

/** Sending the rest too would undo what a colleague has changed since the form was opened. */
function changesTo(account: AccountView, settings: Typed): object {
  return Object.fromEntries(
    Object.entries(settings).filter(([name, value]) => account[name as keyof Typed] !== value),
  );
}

export function AddAccountButton({
  clientId,
  cutoffTime,
}: {
  clientId: string;
  cutoffTime: string;
}): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button size="sm" icon={<Plus />} onClick={() => setOpen(true)}>
        Add an account
      </Button>
      {open && (
        <ChangeDialog
          wide
          title="Add an account"
          confirmLabel="Add the account"
          fieldNames={FIELD_NAMES}
          call={(values) =>
            withSettings(values, (settings) =>
              callApi('POST', '/accounts', { ...settings, clientId, number: values.get('number') }),
            )
          }
          done="The account was added."
          onClose={() => setOpen(false)}
        >
          <AccountFields cutoffTime={cutoffTime} />
        </ChangeDialog>
      )}
    </>
  );
}

export function EditAccountButton({ account }: { account: AccountView }): ReactNode {
  const [opened, setOpened] = useState<AccountView | null>(null);
  return (
    <>
      <Button icon={<Pencil />} onClick={() => setOpened(account)}>
        Edit
      </Button>
      {opened && (
        <ChangeDialog
          wide
          title={`Edit ${opened.nickname}`}
          description="Exceptions already raised keep their reasons and deadlines. A new default applies to them too, if nobody decides."
          confirmLabel="Save the settings"
          fieldNames={FIELD_NAMES}
          call={(values) =>
            withSettings(values, (settings) =>
              callApi('PATCH', `/accounts/${opened.id}`, changesTo(opened, settings)),
            )
          }
          done="The settings were saved."
          onClose={() => setOpened(null)}
        >
          <AccountFields account={opened} cutoffTime={opened.cutoffTime} />
        </ChangeDialog>
      )}
    </>
  );
}
