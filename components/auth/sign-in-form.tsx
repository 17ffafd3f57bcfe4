'use client';

import { type ReactNode, useActionState } from 'react';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import type { FormAnswer } from '@/lib/auth/form-answer';
import type { FormAction } from './action-form';
import { PasswordInput } from './password-input';

interface SignInFormProps {
  signIn: FormAction<never>;
  /** The page to open afterwards. */
  next: string;
  /** Only the demo has any. */
  samples: readonly { role: string; email: string; password: string }[];
}

export function SignInForm({ signIn, next, samples }: SignInFormProps): ReactNode {
  const [result, submit, pending] = useActionState<FormAnswer<never> | null, FormData>(
    (_, values) => signIn(values),
    null,
  );
  return (
    <>
      <Form action={submit} className="grid gap-4">
        <input type="hidden" name="next" value={next} />
        <Field name="email" label="Email">
          <Input type="email" autoComplete="username" autoFocus />
        </Field>
        <Field name="password" label="Password">
          <PasswordInput autoComplete="current-password" />
        </Field>
        {result?.refusal && !pending && <Notice tone="danger">{result.refusal.message}</Notice>}
        <Button type="submit" variant="primary" pending={pending}>
          Sign in
        </Button>
      </Form>
      {samples.length > 0 && (
        <section className="mt-6 border-t pt-5">
          <h2 className="text-sm font-medium text-muted">Or look around the sample bank as</h2>
          <div className="mt-2.5 flex flex-wrap gap-2">
            {samples.map(({ role, email, password }) => (
              <form key={email} action={submit}>
                <input type="hidden" name="next" value={next} />
                <input type="hidden" name="email" value={email} />
                <input type="hidden" name="password" value={password} />
                <Button type="submit" size="sm" disabled={pending}>
                  {role}
                </Button>
              </form>
            ))}
          </div>
        </section>
      )}
    </>
  );
}
