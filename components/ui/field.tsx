'use client';

import { clsx } from 'clsx';
import { createContext, type ReactNode, use, useId } from 'react';
import { describedBy, FieldMessages } from './field-messages';
import { FormContext } from './form-context';

interface ControlAttributes {
  id?: string;
  name?: string;
  defaultValue?: string;
  'aria-describedby'?: string;
  'aria-invalid'?: true;
}

const ControlContext = createContext<ControlAttributes>({});

/** The attributes that tie a control to the field around it. */
export function useFieldControl(): ControlAttributes {
  return use(ControlContext);
}

interface FieldProps {
  label: string;
  /** Names the control, and picks this field's error from the form around it. */
  name?: string;
  hint?: ReactNode;
  error?: string;
  optional?: boolean;
  hideLabel?: boolean;
  className?: string;
  children: ReactNode;
}

export function Field({
  label,
  name,
  hint,
  error,
  optional = false,
  hideLabel = false,
  className,
  children,
}: FieldProps): ReactNode {
  const controlId = useId();
  const { errors, defaultValues } = use(FormContext);
  const messages = { controlId, hint, error: error ?? (name && errors?.[name]) };
  const control: ControlAttributes = {
    id: controlId,
    name,
    defaultValue: name && defaultValues?.[name],
    'aria-describedby': describedBy(messages),
    'aria-invalid': messages.error ? true : undefined,
  };

  return (
    <div className={clsx('min-w-0', className)}>
      <label htmlFor={controlId} className={hideLabel ? 'sr-only' : 'mb-1.5 block text-sm font-medium'}>
        {label}
        {optional && <span className="font-normal text-muted"> (optional)</span>}
      </label>
      <ControlContext value={control}>{children}</ControlContext>
      <FieldMessages {...messages} />
    </div>
  );
}
