'use client';

import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import { LIMITS } from '@/lib/core/limits';
import { ActionForm, type FormAction } from './action-form';

export function ForgotForm({ action }: { action: FormAction<string> }): ReactNode {
  return (
    <ActionForm
      action={action}
      submitLabel="Email me a link"
      done={(email) => (
        <Notice title="Check your email">
          If {email} signs in here with a password, a link is on its way. It works once, within{' '}
          {LIMITS.resetLinkHours * 60} minutes.
        </Notice>
      )}
    >
      <Field name="email" label="Email">
        <Input type="email" autoComplete="username" autoFocus />
      </Field>
    </ActionForm>
  );
}
