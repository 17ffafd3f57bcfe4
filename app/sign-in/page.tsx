import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignInForm } from '@/components/auth/sign-in-form';
import { AuthShell } from '@/components/shell/auth-shell';
import { signedInActor } from '@/lib/auth/session';
import { findBank } from '@/lib/bank/get-bank';
import { DEMO_SIGN_INS } from '@/lib/demo/sign-ins';
import { signInWithPassword } from './actions';

export const metadata: Metadata = { title: 'Sign in' };

export default async function SignInPage(): Promise<ReactNode> {
  if (await signedInActor()) redirect('/');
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
      <SignInForm signIn={signInWithPassword} samples={bank.mode === 'demo' ? DEMO_SIGN_INS : []} />
    </AuthShell>
  );
}
