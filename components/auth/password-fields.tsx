import type { ReactNode } from 'react';
import { Field } from '@/components/ui/field';
import { LIMITS } from '@/lib/core/limits';
import { PasswordInput } from './password-input';

export function CurrentPasswordField(): ReactNode {
  return (
    <Field name="currentPassword" label="Current password">
      <PasswordInput autoComplete="current-password" />
    </Field>
  );
}

export function NewPasswordFields({ label = 'Password' }: { label?: string }): ReactNode {
  return (
    <>
      <Field name="password" label={label} hint={`At least ${LIMITS.passwordMinimumCharacters} characters.`}>
        <PasswordInput autoComplete="new-password" />
      </Field>
      <Field name="repeat" label="Repeat the password">
        <PasswordInput autoComplete="new-password" />
      </Field>
    </>
  );
}
