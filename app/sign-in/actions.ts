'use server';

import { redirect } from 'next/navigation';
import { CredentialsSignin } from 'next-auth';
import { signIn, signOut } from '@/lib/auth/next-auth';
import { returnPathFrom } from '@/lib/auth/return-path';

/** Returns only when it fails, with what to tell the person. */
export async function signInWithPassword(_previous: string | null, values: FormData): Promise<string> {
  try {
    await signIn('credentials', {
      email: values.get('email'),
      password: values.get('password'),
      redirect: false,
    });
  } catch (error) {
    if (error instanceof CredentialsSignin) return 'That email address and password do not match.';
    throw error;
  }
  redirect(returnPathFrom(values.get('next')));
}

export async function leave(): Promise<void> {
  await signOut({ redirect: false });
  redirect('/sign-in');
}
