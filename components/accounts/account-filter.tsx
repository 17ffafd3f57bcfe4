import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/select';
import type { Actor } from '@/lib/access/actor';
import { maySomewhere } from '@/lib/access/authorize';
import { accountChoices } from '@/lib/clients/account-choices';
import { AccountOptions } from './account-options';

export async function AccountFilter({ actor }: { actor: Actor }): Promise<ReactNode> {
  if (!maySomewhere(actor, 'view')) return null;
  return (
    <Field name="accountId" label="Account" className="col-span-2">
      <Select>
        <AccountOptions accounts={await accountChoices(actor, 'view')} blank="All accounts" />
      </Select>
    </Field>
  );
}
