import type { ReactNode } from 'react';
import { ActionForm, type FormAction } from './action-form';
import { NewPasswordFields } from './password-fields';

interface WelcomeFormProps {
  action: FormAction<never>;
  submitLabel: string;
  /** Fields that come before the password. */
  children: ReactNode;
}

export function WelcomeForm({ children, ...form }: WelcomeFormProps): ReactNode {
  return (
    <ActionForm {...form}>
      {children}
      <NewPasswordFields />
    </ActionForm>
  );
}
