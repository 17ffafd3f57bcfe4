import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { BankFields } from '@/components/auth/bank-fields';
import { SingleSignOnButton } from '@/components/auth/single-sign-on-button';
import { WelcomeForm } from '@/components/auth/welcome-form';
import { AuthShell } from '@/components/shell/auth-shell';
import { ButtonLink } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { findAccessLink } from '@/lib/access/access-links';
import { getSignInPolicy, mayUsePassword } from '@/lib/access/sign-in-policy';
import { findBank } from '@/lib/bank/get-bank';
import { identityProvider } from '@/lib/sign-in/identity-provider';
import { choosePassword, setUpBank } from './actions';

export const metadata: Metadata = { title: 'Welcome' };

export default async function WelcomePage({
  params,
}: {
  params: Promise<{ token: string }>;
}): Promise<ReactNode> {
  const { token } = await params;
  const [link, bank] = await Promise.all([findAccessLink(token), findBank()]);

  if (!link) {
    return (
      <AuthShell
        bankName={bank?.name}
        title="This link no longer works"
        description="It has been used or has expired. Ask whoever sent it for a new one."
      >
        <ButtonLink href="/sign-in">Go to sign-in</ButtonLink>
      </AuthShell>
    );
  }
  if (!link.user) {
    return (
      <AuthShell
        wide
        title="Set up your bank"
        description="You will be its first admin, and can change all of this later under Settings."
      >
        <WelcomeForm action={setUpBank.bind(null, token)} submitLabel="Set up the bank">
          <BankFields />
        </WelcomeForm>
      </AuthShell>
    );
  }
  const provider = identityProvider();
  if (provider && !mayUsePassword(await getSignInPolicy(), link.user.role)) {
    return (
      <AuthShell bankName={bank?.name} title="Welcome" description="You need no separate password here.">
        <SingleSignOnButton label={provider.label} />
      </AuthShell>
    );
  }
  return (
    <AuthShell bankName={bank?.name} title="Choose a password">
      <WelcomeForm action={choosePassword.bind(null, token)} submitLabel="Save and sign in">
        <Field label="Email">
          <Input value={link.user.email} readOnly autoComplete="username" />
        </Field>
      </WelcomeForm>
    </AuthShell>
  );
}
