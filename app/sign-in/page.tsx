import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignInForm } from '@/components/auth/sign-in-form';
import { AuthShell } from '@/components/shell/auth-shell';
import { returnPathFrom } from '@/lib/auth/return-path';
import { signedInActor } from '@/lib/auth/session';
import { findBank } from '@/lib/bank/get-bank';
import { DEMO_SIGN_INS } from '@/lib/demo/sign-ins';
import { signInWithPassword } from './actions';

export const metadata: Metadata = { title: 'Sign in' };

interface SignInPageProps {
  searchParams: Promise<{ next?: string | string[] }>;
}

export default async function SignInPage({ searchParams }: SignInPageProps): Promise<ReactNode> {
  const next = returnPathFrom((await searchParams).next);
  if (await signedInActor()) redirect(next);
  const bank = await findBank();
  if (!bank) {
    return (
      <AuthShell title="Not set up yet">
        <p>Open the one-time set-up link that the server printed when it started.</p>
      </AuthShell>
    );
  }
  return (
    <AuthShell bankName={bank.name} title="Sign in">
      <SignInForm
        signIn={signInWithPassword}
        next={next}
        samples={bank.mode === 'demo' ? DEMO_SIGN_INS : []}
      />
    </AuthShell>
  );
}
