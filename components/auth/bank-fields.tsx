import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';

const TIME_ZONES = {
  'America/New_York': 'Eastern',
  'America/Chicago': 'Central',
  'America/Denver': 'Mountain',
  'America/Phoenix': 'Arizona',
  'America/Los_Angeles': 'Pacific',
  'America/Anchorage': 'Alaska',
  'Pacific/Honolulu': 'Hawaii',
  'America/Puerto_Rico': 'Atlantic',
  'Pacific/Guam': 'Chamorro',
  'Pacific/Pago_Pago': 'Samoa',
};

export function BankFields(): ReactNode {
  return (
    <>
      <Field name="name" label="Bank name">
        <Input autoComplete="organization" autoFocus />
      </Field>
      <div className="grid grid-cols-2 gap-4">
        <Field name="routingNumber" label="Routing number">
          <Input inputMode="numeric" autoComplete="off" />
        </Field>
        <Field name="timeZone" label="Time zone">
          <Select>
            <Options labels={TIME_ZONES} blank="Choose…" />
          </Select>
        </Field>
      </div>
      <Field name="adminName" label="Your name">
        <Input autoComplete="name" />
      </Field>
      <Field name="adminEmail" label="Your email">
        <Input type="email" autoComplete="username" />
      </Field>
    </>
  );
}
