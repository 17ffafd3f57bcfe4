'use client';

import { type ReactNode, useState } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';

interface ControlProps<Value> {
  label: string;
  value: Value;
  onChange: (value: Value) => void;
  hint?: ReactNode;
  error?: string;
  hideLabel?: boolean;
  className?: string;
}

export function Choose<Value extends string>({
  value,
  onChange,
  labels,
  disabled,
  ...field
}: ControlProps<Value> & { labels: Record<Value, string>; disabled?: boolean }): ReactNode {
  return (
    <Field {...field}>
      <Select value={value} disabled={disabled} onChange={({ target }) => onChange(target.value as Value)}>
        <Options labels={labels} />
      </Select>
    </Field>
  );
}

/** A whole number, where zero shows as empty. */
export function Count({
  value,
  onChange,
  placeholder = '0',
  ...field
}: ControlProps<number> & { placeholder?: string }): ReactNode {
  return (
    <Field {...field}>
      <Input
        inputMode="numeric"
        placeholder={placeholder}
        value={value === 0 ? '' : value}
        onChange={({ target }) => onChange(Number(target.value.replace(/\D/g, '').slice(0, 6)))}
      />
    </Field>
  );
}

const BLANK = '(blank)';

function parseList(text: string): string[] {
  const items = text.split(',').map((item) => item.trim());
  return items.filter((item) => item !== '').map((item) => (item.toLowerCase() === BLANK ? '' : item));
}

export const LIST_HINT = `Separate several with commas, and write ${BLANK} for none.`;

/** Values separated by commas. It keeps its own text, so that a comma just typed stays. */
export function List({ value, onChange, ...field }: ControlProps<string[]>): ReactNode {
  const [typed, setTyped] = useState('');
  const shown =
    JSON.stringify(parseList(typed)) === JSON.stringify(value)
      ? typed
      : value.map((item) => item || BLANK).join(', ');
  return (
    <Field {...field}>
      <Input
        value={shown}
        autoComplete="off"
        onChange={({ target }) => {
          setTyped(target.value);
          onChange(parseList(target.value));
        }}
      />
    </Field>
  );
}

export function Group({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <section className="grid grid-cols-1 gap-3 not-first:border-t not-first:pt-4">
      <h3 className="font-semibold">{title}</h3>
      {children}
    </section>
  );
}

export const CONTROL_GRID = 'grid grid-cols-1 items-start gap-4 sm:grid-cols-2 xl:grid-cols-4';
