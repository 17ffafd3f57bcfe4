'use client';

import { type ReactNode, useState } from 'react';
import { Checkbox } from '@/components/ui/checkbox';
import { DateInput } from '@/components/ui/date-input';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import type { RuleContent } from '@/lib/ach/rules/rule-content';
import { SEC_CODE_LABELS } from '@/lib/ach/rules/vocabulary';
import type { AchAction } from '@/lib/db/generated/enums';
import { LimitFields } from './limit-fields';

export const TEXT_FIELDS = ['companyId', 'companyName', 'secCode', 'startDate', 'endDate', 'notes'] as const;

const SEC_CODE_OPTIONS = Object.fromEntries(
  Object.entries(SEC_CODE_LABELS).map(([code, label]) => [code, `${code} · ${label}`]),
);

export function RuleFields({ action, rule }: { action: AchAction; rule?: RuleContent }): ReactNode {
  const [anyOriginator, setAnyOriginator] = useState(rule?.companyId === null);
  return (
    <div className="grid items-start gap-4 sm:grid-cols-2 sm:gap-x-6">
      <div className="grid gap-4">
        <div className="grid gap-1.5">
          <Field name="companyId" label="Company ID" hint="As its entries show it, with any leading zeros.">
            <Input autoComplete="off" disabled={anyOriginator} defaultValue={rule?.companyId ?? ''} />
          </Field>
          <Checkbox
            name="anyOriginator"
            label="Any originator"
            checked={anyOriginator}
            onChange={({ target }) => setAnyOriginator(target.checked)}
          />
        </div>
        <Field name="companyName" label="Originator's name" optional>
          <Input autoComplete="off" disabled={anyOriginator} defaultValue={rule?.companyName ?? ''} />
        </Field>
        <Field name="secCode" label="SEC code">
          <Select defaultValue={rule?.secCode ?? ''}>
            <Options labels={SEC_CODE_OPTIONS} blank="Any code" />
          </Select>
        </Field>
      </div>
      <div className="grid gap-4">
        <LimitFields
          action={action}
          maxAmountCents={rule?.maxAmountCents}
          maxCount={rule?.maxCount}
          countPeriod={rule?.countPeriod}
        />
        <div className="grid grid-cols-2 items-start gap-4">
          <Field name="startDate" label="First day" optional>
            <DateInput defaultValue={rule?.startDate ?? ''} />
          </Field>
          <Field name="endDate" label="Last day" optional>
            <DateInput defaultValue={rule?.endDate ?? ''} />
          </Field>
        </div>
      </div>
      <Field name="notes" label="Notes" optional className="sm:col-span-2">
        <Input autoComplete="off" defaultValue={rule?.notes ?? ''} />
      </Field>
    </div>
  );
}
