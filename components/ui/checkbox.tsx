'use client';

import { type ReactNode, use, useId } from 'react';
import { Choice, type ChoiceProps } from './choice';
import { describedBy, FieldMessages } from './field-messages';
import { FormContext } from './form-context';

interface CheckboxProps extends Omit<ChoiceProps, 'type' | 'ref'> {
  indeterminate?: boolean;
  error?: string;
}

export function Checkbox({ indeterminate = false, error, className, ...props }: CheckboxProps): ReactNode {
  const { errors } = use(FormContext);
  const messages = { controlId: useId(), error: error ?? (props.name && errors?.[props.name]) };
  return (
    <div className={className}>
      <Choice
        type="checkbox"
        ref={(input) => {
          if (input) input.indeterminate = indeterminate;
        }}
        aria-describedby={describedBy(messages)}
        aria-invalid={messages.error ? true : undefined}
        {...props}
      />
      <FieldMessages {...messages} />
    </div>
  );
}
