'use client';

import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { messageBeyond, useChange } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { Input } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import { RadioGroup } from '@/components/ui/radio-group';
import { useToast } from '@/components/ui/toaster';
import type { SignInPolicy } from '@/lib/access/sign-in-policy';
import { LIMITS } from '@/lib/core/limits';

const RULES = [
  { value: 'optional', label: 'Nobody', hint: 'Each person may still turn it on.' },
  { value: 'staff', label: "The bank's own staff" },
  { value: 'everyone', label: 'Everyone' },
] as const;

interface SignInSettingsFormProps {
  settings: SignInPolicy;
  /** The identity provider's, if there is one. */
  issuer: string | undefined;
  publicUrl: string;
}

export function SignInSettingsForm({ settings, issuer, publicUrl }: SignInSettingsFormProps): ReactNode {
  const toast = useToast();
  const { pending, failure, make } = useChange();
  const problem = messageBeyond(Object.keys(settings), failure);

  function save(values: FormData): void {
    const changes = {
      secondFactorRule: values.get('secondFactorRule'),
      sessionIdleMinutes: Number(values.get('sessionIdleMinutes')),
      sessionHours: Number(values.get('sessionHours')),
      clientPasswords: values.has('clientPasswords'),
    };
    make(
      () => callApi('PATCH', '/bank/sign-in-settings', changes),
      () => toast('The settings were saved.'),
    );
  }

  return (
    <Form action={save} errors={failure?.fields} className="flex flex-col gap-5">
      <Card title="Two-step sign-in">
        <RadioGroup
          name="secondFactorRule"
          label="Required of"
          options={RULES}
          defaultValue={settings.secondFactorRule}
          hint="Whoever lacks it, you included, can do nothing else until they have set it up."
        />
      </Card>
      <Card title="Time-outs">
        <div className="grid grid-cols-1 items-start gap-4 sm:grid-cols-2">
          <Field
            name="sessionIdleMinutes"
            label="Minutes without activity"
            hint={`From ${LIMITS.sessionIdleMinimumMinutes} to ${LIMITS.sessionIdleMaximumMinutes}.`}
          >
            <Input inputMode="numeric" defaultValue={settings.sessionIdleMinutes} />
          </Field>
          <Field name="sessionHours" label="Hours in all" hint={`From 1 to ${LIMITS.sessionMaximumHours}.`}>
            <Input inputMode="numeric" defaultValue={settings.sessionHours} />
          </Field>
        </div>
      </Card>
      <Card title="Single sign-on">
        <p className="mb-4 wrap-anywhere">
          {issuer === undefined ? (
            "Not set up. It takes an OpenID Connect provider, named in the server's settings."
          ) : (
            <>
              Through {issuer}. Online banking can link to{' '}
              <code className="select-all">{publicUrl}/sign-in/sso</code>
            </>
          )}
        </p>
        <Checkbox
          name="clientPasswords"
          label="Clients' users may sign in with a password"
          hint="Without this, single sign-on is their only way in. The bank's staff keep their passwords."
          defaultChecked={settings.clientPasswords}
        />
      </Card>
      {problem && <Notice tone="danger">{problem}</Notice>}
      <Button type="submit" variant="primary" pending={pending} className="self-start">
        Save the settings
      </Button>
    </Form>
  );
}
