'use server';

import { redirect } from 'next/navigation';
import { after } from 'next/server';
import { z } from 'zod';
import { answerForm, type FormAnswer } from '@/lib/auth/form-answer';
import { signInByPassword, signOut } from '@/lib/auth/next-auth';
import { returnPathFrom } from '@/lib/auth/return-path';
import { cookieSessionId } from '@/lib/auth/session';
import { emailSchema, parseInput } from '@/lib/core/inputs';
import { finishRequiredEnrolment } from '@/lib/sign-in/enrol';
import { enterCode } from '@/lib/sign-in/enter-code';
import type { RecoveryCodes } from '@/lib/sign-in/recovery-codes';
import { requestReset } from '@/lib/sign-in/request-reset';
import { codeSchema } from '@/lib/sign-in/totp';

function codeIn(values: FormData): string {
  return parseInput(codeSchema, { code: values.get('code') }).code;
}

export async function signInWithPassword(values: FormData): Promise<FormAnswer<never>> {
  return answerForm(async () => {
    await signInByPassword(values.get('email'), values.get('password'));
    redirect(returnPathFrom(values.get('next')));
  });
}

export async function signInWithCode(values: FormData): Promise<FormAnswer<never>> {
  return answerForm(async () => {
    await enterCode(await cookieSessionId(), codeIn(values));
    redirect(returnPathFrom(values.get('next')));
  });
}

export async function enrolWithCode(values: FormData): Promise<FormAnswer<RecoveryCodes>> {
  return answerForm(async () => finishRequiredEnrolment(await cookieSessionId(), codeIn(values)));
}

export async function askForReset(values: FormData): Promise<FormAnswer<string>> {
  return answerForm(() => {
    const { email } = parseInput(z.object({ email: emailSchema }), { email: values.get('email') });
    // After the answer, so that not even the time taken tells whether the address has an account.
    after(() => requestReset(email));
    return Promise.resolve(email);
  });
}

export async function leave(): Promise<void> {
  await signOut({ redirect: false, redirectTo: '/' });
  redirect('/sign-in');
}
