import type { ReactNode } from 'react';
import { DateInput } from '@/components/ui/date-input';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { MoneyInput } from '@/components/ui/money-input';

const CONTROLS = {
  date: (): ReactNode => <DateInput />,
  money: (placeholder: string): ReactNode => <MoneyInput placeholder={placeholder} />,
  number: (placeholder: string): ReactNode => <Input inputMode="numeric" placeholder={placeholder} />,
};

interface RangeProps {
  label: string;
  kind: keyof typeof CONTROLS;
  /** The names of the two parameters. */
  from: string;
  to: string;
}

export function Range({ label, kind, from, to }: RangeProps): ReactNode {
  return (
    <fieldset className="col-span-2 min-w-0">
      <legend className="mb-1.5 text-sm font-medium">{label}</legend>
      <div className="grid grid-cols-[1fr_1rem_1fr]">
        <Field name={from} label={`${label} from`} hideLabel>
          {CONTROLS[kind]('From')}
        </Field>
        <span aria-hidden className="text-center leading-9 text-muted">
          –
        </span>
        <Field name={to} label={`${label} to`} hideLabel>
          {CONTROLS[kind]('To')}
        </Field>
      </div>
    </fieldset>
  );
}
