'use client';

import { type ReactNode, useActionState } from 'react';
import { Button } from '@/components/ui/button';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import type { FieldErrors } from '@/lib/core/errors';
import { NewPasswordFields } from './password-fields';

export interface WelcomeRefusal {
  message: string;
  fields: FieldErrors;
}

interface WelcomeFormProps {
  action: (values: FormData) => Promise<WelcomeRefusal>;
  submitLabel: string;
  /** Fields that come before the password. */
  children: ReactNode;
}

export function WelcomeForm({ action, submitLabel, children }: WelcomeFormProps): ReactNode {
  const [refusal, submit, pending] = useActionState<WelcomeRefusal | null, FormData>(
    (_, values) => action(values),
    null,
  );
  return (
    <Form action={submit} errors={refusal?.fields} className="grid gap-4">
      {children}
      <NewPasswordFields />
      {refusal && Object.keys(refusal.fields).length === 0 && (
        <Notice tone="danger">{refusal.message}</Notice>
      )}
      <Button type="submit" variant="primary" pending={pending}>
        {submitLabel}
      </Button>
    </Form>
  );
}
