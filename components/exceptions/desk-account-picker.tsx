'use client';

import { useRouter, useSearchParams } from 'next/navigation';
import type { ReactNode } from 'react';
import { AccountOptions } from '@/components/accounts/account-options';
import { Field } from '@/components/ui/field';
import { Select } from '@/components/ui/select';
import type { AccountChoice } from '@/lib/clients/account-choices';

export function DeskAccountPicker({ accounts }: { accounts: readonly AccountChoice[] }): ReactNode {
  const router = useRouter();
  const accountId = useSearchParams().get('accountId') ?? '';
  if (accounts.length < 2) return null;
  return (
    <Field label="Account" hideLabel className="w-60">
      <Select
        value={accountId}
        onChange={({ target }) =>
          router.push(target.value ? `/exceptions?accountId=${target.value}` : '/exceptions')
        }
      >
        <AccountOptions accounts={accounts} blank="All accounts" />
      </Select>
    </Field>
  );
}
