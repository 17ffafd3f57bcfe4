import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';

interface PickProps<Value extends string> {
  label: string;
  labels: Record<Value, string>;
  value: Value;
  onChange: (value: Value) => void;
}

export function Pick<Value extends string>({ label, labels, value, onChange }: PickProps<Value>): ReactNode {
  return (
    <Field label={label}>
      <Select value={value} onChange={({ target }) => onChange(target.value as Value)}>
        <Options labels={labels} />
      </Select>
    </Field>
  );
}
