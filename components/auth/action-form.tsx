'use client';

import { type ReactNode, useActionState } from 'react';
import { Button } from '@/components/ui/button';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import type { FormAnswer } from '@/lib/auth/form-answer';

export type FormAction<Answer> = (values: FormData) => Promise<FormAnswer<Answer>>;

interface ActionFormProps<Answer> {
  action: FormAction<Answer>;
  submitLabel: string;
  /** What takes the form's place afterwards, unless the action leaves the page. */
  done?: (answer: Answer) => ReactNode;
  children?: ReactNode;
}

/** A form for someone who is not signed in yet. */
export function ActionForm<Answer>({
  action,
  submitLabel,
  done,
  children,
}: ActionFormProps<Answer>): ReactNode {
  const [result, submit, pending] = useActionState<FormAnswer<Answer> | null, FormData>(
    (_, values) => action(values),
    null,
  );
  if (result && !result.refusal && done) return done(result.answer);
  const refusal = result?.refusal;
  return (
    <Form action={submit} errors={refusal?.fields} className="grid grid-cols-1 gap-4">
      {children}
      {refusal && !pending && Object.keys(refusal.fields).length === 0 && (
        <Notice tone="danger">{refusal.message}</Notice>
      )}
      <Button type="submit" variant="primary" pending={pending}>
        {submitLabel}
      </Button>
    </Form>
  );
}
