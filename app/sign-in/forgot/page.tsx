import type { Metadata } from 'next';
import { connection } from 'next/server';
import type { ReactNode } from 'react';
import { ForgotForm } from '@/components/auth/forgot-form';
import { AuthShell } from '@/components/shell/auth-shell';
import { TextLink } from '@/components/ui/text-link';
import { findBank } from '@/lib/bank/get-bank';
import { offersResetByMail } from '@/lib/sign-in/request-reset';
import { askForReset } from '../actions';

export const metadata: Metadata = { title: 'Reset your password' };

export default async function ForgotPage(): Promise<ReactNode> {
  await connection();
  return (
    <AuthShell
      bankName={(await findBank())?.name}
      title="Reset your password"
      footer={<TextLink href="/sign-in">Back to sign-in</TextLink>}
    >
      {(await offersResetByMail()) ? (
        <ForgotForm action={askForReset} />
      ) : (
        <p>Ask your admin or the bank for a link to choose a new one.</p>
      )}
    </AuthShell>
  );
}
