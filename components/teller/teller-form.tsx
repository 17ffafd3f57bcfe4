'use client';

import { type ReactNode, useState, useTransition } from 'react';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { messageBeyond } from '@/components/api/use-change';
import { dollarsSchema } from '@/components/page/dollars-schema';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { Form } from '@/components/ui/form';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { MoneyInput } from '@/components/ui/money-input';
import { Notice } from '@/components/ui/notice';
import { formatDollars } from '@/lib/core/money';
import type { Verdict } from '@/lib/teller/verify-check';
import { describeReferral } from './referral-reasons';

interface Check {
  account: string;
  serial: string;
  amountCents: number;
  payee?: string;
}

/** Enter verifies. Changing any field takes the answer away, so that it is never of another check. */
export function TellerForm(): ReactNode {
  const [pending, startTransition] = useTransition();
  const [asked, setAsked] = useState<(ApiResult<Verdict> & { check?: Check }) | null>(null);
  const [customer, setCustomer] = useState(0);
  const { answer: verdict, failure = null, check } = asked ?? {};

  function ask(about: Check, cash: boolean): void {
    startTransition(async () => {
      setAsked({
        ...(await callApi<Verdict>('POST', '/teller/verifications', { ...about, cash })),
        check: about,
      });
    });
  }

  function verify(values: FormData): void {
    const { account = '', serial = '', amountCents: dollars, payee } = filledIn(values);
    const { data: amountCents, error } = dollarsSchema.safeParse(dollars);
    if (error) setAsked(refusedAt({ amountCents: error.issues[0]?.message ?? '' }));
    else ask({ account, serial, amountCents, payee }, false);
  }

  function startAgain(): void {
    setAsked(null);
    setCustomer(customer + 1);
  }

  const next = <Button onClick={startAgain}>Next check</Button>;
  const message = messageBeyond(['account', 'serial', 'amountCents', 'payee'], failure);
  return (
    <>
      <Card>
        <Form
          key={customer}
          action={verify}
          errors={failure?.fields}
          autoComplete="off"
          onInput={() => verdict && setAsked(null)}
          className="grid grid-cols-1 items-start gap-4 sm:grid-cols-3"
        >
          <Field name="account" label="Account number">
            <Input inputMode="numeric" autoFocus readOnly={pending} />
          </Field>
          <Field name="serial" label="Check number">
            <Input inputMode="numeric" readOnly={pending} />
          </Field>
          <Field name="amountCents" label="Amount">
            <MoneyInput readOnly={pending} />
          </Field>
          <Field
            name="payee"
            label="Payee"
            hint="As it is printed. An account with payee match needs it."
            className="sm:col-span-3"
          >
            <Input readOnly={pending} />
          </Field>
          <Button
            type="submit"
            variant="primary"
            pending={pending && !verdict}
            className="justify-self-start"
          >
            Verify
          </Button>
        </Form>
      </Card>
      {message && <Notice tone="danger">{message}</Notice>}
      {verdict?.result === 'refer' && (
        <Notice tone="danger" title="Refer: do not cash this check" action={next}>
          {describeReferral(verdict.reasons)}.
        </Notice>
      )}
      {verdict?.result === 'pay' && check && !verdict.cashed && (
        <Notice
          tone="success"
          title="Pay: this check may be cashed"
          action={
            <>
              <Button variant="primary" pending={pending} onClick={() => ask(check, true)}>
                Cash {formatDollars(check.amountCents)}
              </Button>
              {next}
            </>
          }
        >
          Cash it here before you hand over the money, so that no other branch can.
        </Notice>
      )}
      {verdict?.cashed && check && (
        <Notice tone="success" title={`Cashed: hand over ${formatDollars(check.amountCents)}`} action={next}>
          The check is now recorded as paid.
        </Notice>
      )}
    </>
  );
}
