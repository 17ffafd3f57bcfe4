'use client';

import {
  type ComponentProps,
  type ReactNode,
  startTransition,
  type SubmitEvent,
  useEffect,
  useRef,
} from 'react';
import type { FieldErrors } from '@/lib/core/errors';
import { FormContext } from './form-context';

interface FormProps extends Omit<ComponentProps<'form'>, 'action' | 'onSubmit' | 'ref'> {
  action: (values: FormData) => void | Promise<void>;
  errors?: FieldErrors;
}

/** Shows each error at its field and keeps what was typed. To clear the form, change its `key`. */
export function Form({ action, errors, children, ...props }: FormProps): ReactNode {
  const form = useRef<HTMLFormElement>(null);

  useEffect(() => {
    form.current?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }, [errors]);

  // Left to run the action itself, React would empty the fields even when the action refuses them.
  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const values = new FormData(event.currentTarget, event.nativeEvent.submitter);
    startTransition(() => action(values));
  }

  return (
    <form ref={form} action={action} onSubmit={submit} noValidate {...props}>
      <FormContext value={{ errors }}>{children}</FormContext>
    </form>
  );
}
