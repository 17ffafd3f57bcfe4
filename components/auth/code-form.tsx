'use client';

import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { ActionForm, type FormAction } from './action-form';

export function CodeForm({ action, next }: { action: FormAction<never>; next: string }): ReactNode {
  return (
    <ActionForm action={action} submitLabel="Sign in">
      <input type="hidden" name="next" value={next} />
      <Field
        name="code"
        label="Code"
        hint="Six digits from your authenticator app, or one of your recovery codes."
      >
        <Input autoComplete="one-time-code" spellCheck={false} autoFocus />
      </Field>
    </ActionForm>
  );
}
