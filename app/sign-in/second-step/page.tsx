import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { CodeForm } from '@/components/auth/code-form';
import { EnrolmentForm } from '@/components/auth/enrolment-form';
import { AuthShell } from '@/components/shell/auth-shell';
import { Button } from '@/components/ui/button';
import { returnPathFrom, signInPathFor } from '@/lib/auth/return-path';
import { cookieSessionId, secondStepOwed } from '@/lib/auth/session';
import { getBank } from '@/lib/bank/get-bank';
import { startRequiredEnrolment } from '@/lib/sign-in/enrol';
import { enrolWithCode, leave, signInWithCode } from '../actions';

export const metadata: Metadata = { title: 'Two-step sign-in' };

interface SecondStepPageProps {
  searchParams: Promise<{ next?: string | string[] }>;
}

export default async function SecondStepPage({ searchParams }: SecondStepPageProps): Promise<ReactNode> {
  const next = returnPathFrom((await searchParams).next);
  const step = await secondStepOwed();
  if (!step) redirect(signInPathFor(next));
  const { name } = await getBank();
  const startAgain = (
    <form action={leave}>
      <Button type="submit" variant="ghost" size="sm">
        Start again
      </Button>
    </form>
  );

  if (step === 'code') {
    return (
      <AuthShell bankName={name} title="Enter your code" footer={startAgain}>
        <CodeForm action={signInWithCode} next={next} />
      </AuthShell>
    );
  }
  const offer = await startRequiredEnrolment(await cookieSessionId());
  return (
    <AuthShell
      bankName={name}
      title="Set up two-step sign-in"
      description="The bank requires a code from your phone at each sign-in."
      footer={startAgain}
    >
      <EnrolmentForm action={enrolWithCode} offer={offer} next={next} />
    </AuthShell>
  );
}
