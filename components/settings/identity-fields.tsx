import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import type { BankSettings } from '@/lib/bank/bank-settings';

export function IdentityFields({ settings }: { settings?: BankSettings }): ReactNode {
  return (
    <div className="grid grid-cols-1 items-start gap-4 sm:grid-cols-2">
      <Field name="name" label="Bank name" className="sm:col-span-2">
        <Input autoComplete="organization" defaultValue={settings?.name} />
      </Field>
      <Field name="routingNumber" label="Main routing number" hint="The bank's files go out under it.">
        <Input inputMode="numeric" autoComplete="off" defaultValue={settings?.routingNumber} />
      </Field>
      <Field
        name="otherRoutingNumbers"
        label="Other routing numbers"
        optional
        hint="With commas between. An ACH entry addressed to one is returned under it."
      >
        <Input autoComplete="off" defaultValue={settings?.otherRoutingNumbers.join(', ')} />
      </Field>
    </div>
  );
}
