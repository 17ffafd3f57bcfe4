import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import type { BankSettings } from '@/lib/bank/bank-settings';
import { ClosedDaysField } from './closed-days-field';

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

export function CalendarFields({ settings }: { settings?: BankSettings }): ReactNode {
  // The command line and the API take any zone, and saving the form must not change it.
  const zones = settings ? { [settings.timeZone]: settings.timeZone, ...TIME_ZONES } : TIME_ZONES;
  return (
    <div className="grid grid-cols-1 items-start gap-4 sm:grid-cols-2">
      <Field name="timeZone" label="Time zone" hint="Every account's cutoff is a time in this zone.">
        <Select defaultValue={settings?.timeZone}>
          <Options labels={zones} blank={settings ? undefined : 'Choose…'} />
        </Select>
      </Field>
      <Field name="cutoffTime" label="Default cutoff" hint="For new accounts. Each account keeps its own.">
        <Input type="time" defaultValue={settings?.cutoffTime ?? '12:00'} />
      </Field>
      <ClosedDaysField initial={settings?.closedDays ?? []} />
    </div>
  );
}
