import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { SignInForm } from '@/components/auth/sign-in-form';
import { SingleSignOnButton } from '@/components/auth/single-sign-on-button';
import { AuthShell } from '@/components/shell/auth-shell';
import { Notice } from '@/components/ui/notice';
import { TextLink } from '@/components/ui/text-link';
import { returnPathFrom } from '@/lib/auth/return-path';
import { signedInActor } from '@/lib/auth/session';
import { findBank } from '@/lib/bank/get-bank';
import { DEMO_SIGN_INS } from '@/lib/demo/sign-ins';
import { identityProvider } from '@/lib/sign-in/identity-provider';
import { signInWithPassword } from './actions';

export const metadata: Metadata = { title: 'Sign in' };

const NO_ACCESS = 'You have no access to Positive Pay under that identity. Ask your admin or the bank.';
const UNFINISHED = 'Single sign-on did not finish. Try again, and tell the bank if it keeps failing.';

interface SignInPageProps {
  searchParams: Promise<Partial<Record<'next' | 'error', string | string[]>>>;
}

export default async function SignInPage({ searchParams }: SignInPageProps): Promise<ReactNode> {
  const { error, ...search } = await searchParams;
  const next = returnPathFrom(search.next);
  if (!error && (await signedInActor())) redirect(next);
  const bank = await findBank();
  if (!bank) {
    return (
      <AuthShell title="Not set up yet">
        <p>Open the one-time set-up link that the server printed when it started.</p>
      </AuthShell>
    );
  }
  const provider = identityProvider();
  return (
    <AuthShell
      bankName={bank.name}
      title="Sign in"
      footer={<TextLink href="/sign-in/forgot">Forgot your password?</TextLink>}
    >
      {provider && (
        <div className="mb-6 grid grid-cols-1 gap-4 border-b pb-6">
          {error && <Notice tone="danger">{error === 'NoAccess' ? NO_ACCESS : UNFINISHED}</Notice>}
          <SingleSignOnButton label={provider.label} next={next} />
        </div>
      )}
      <SignInForm
        signIn={signInWithPassword}
        next={next}
        samples={bank.mode === 'demo' ? DEMO_SIGN_INS : []}
      />
    </AuthShell>
  );
}
