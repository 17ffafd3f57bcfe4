'use client';

import type { ReactNode } from 'react';
import { type ApiResult, refusedAt } from '@/components/api/call-api';
import { Field } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import { THE_BANK } from '@/lib/users/vocabulary';
import { withEntitlements } from './entitlement-fields';

/** Names by client ID, with the bank's own under `THE_BANK`. */
export type Sides = Readonly<Record<string, string>>;

interface SideFieldProps {
  sides: Sides;
  side: string;
  onChange: (side: string) => void;
}

export function SideField({ sides, side, onChange }: SideFieldProps): ReactNode {
  return (
    <Field name="clientId" label="Belongs to">
      <Select value={side} onChange={({ target }) => onChange(target.value)}>
        <Options labels={sides} blank="Choose…" />
      </Select>
    </Field>
  );
}

/** Calls with the part of a request that places a newcomer: nothing for the bank's own. */
export function withSide<Answer>(
  side: string,
  values: FormData,
  call: (placement: object) => Promise<ApiResult<Answer>>,
): Promise<ApiResult<Answer>> {
  if (side === '') return Promise.resolve(refusedAt({ clientId: 'Choose whose this is.' }));
  if (side === THE_BANK) return call({});
  return withEntitlements(values, (entitlements) => call({ clientId: side, entitlements }));
}
