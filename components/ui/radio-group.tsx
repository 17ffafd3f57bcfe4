'use client';

import { type ReactNode, use, useId } from 'react';
import { Choice } from './choice';
import { describedBy, FieldMessages } from './field-messages';
import { FormContext } from './form-context';

interface RadioGroupProps<Value extends string> {
  label: string;
  name: string;
  options: readonly { value: Value; label: ReactNode; hint?: ReactNode; disabled?: boolean }[];
  defaultValue?: Value;
  /** Null is a controlled group with nothing chosen yet. */
  value?: Value | null;
  onChange?: (value: Value) => void;
  hint?: ReactNode;
  error?: string;
  inline?: boolean;
  /** Sets many short options two abreast. */
  columns?: boolean;
}

export function RadioGroup<Value extends string>({
  label,
  name,
  options,
  defaultValue,
  value,
  onChange,
  hint,
  error,
  inline = false,
  columns = false,
}: RadioGroupProps<Value>): ReactNode {
  const { errors } = use(FormContext);
  const messages = { controlId: useId(), hint, error: error ?? errors?.[name] };
  return (
    <fieldset
      role="radiogroup"
      tabIndex={messages.error ? -1 : undefined}
      aria-describedby={describedBy(messages)}
      aria-invalid={messages.error ? true : undefined}
      className="min-w-0 rounded-xs"
    >
      <legend className="mb-1.5 text-sm font-medium">{label}</legend>
      <div
        className={
          inline ? 'flex flex-wrap gap-x-5 gap-y-1.5' : `grid gap-1.5 ${columns ? 'grid-cols-2' : ''}`
        }
      >
        {options.map((option) => (
          <Choice
            key={option.value}
            type="radio"
            name={name}
            {...option}
            {...(value === undefined
              ? { defaultChecked: option.value === defaultValue }
              : { checked: option.value === value })}
            onChange={() => {
              onChange?.(option.value);
            }}
          />
        ))}
      </div>
      <FieldMessages {...messages} />
    </fieldset>
  );
}
