'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import type { WelcomeRefusal } from '@/components/auth/welcome-form';
import { chosenLogo, readBankForm } from '@/components/settings/read-bank-form';
import { passwordSchema } from '@/lib/access/passwords';
import { signInByPassword } from '@/lib/auth/next-auth';
import { completeSetup, completeSetupSchema } from '@/lib/bank/complete-setup';
import { invalid, isRefusal } from '@/lib/core/errors';
import { parseInput } from '@/lib/core/inputs';
import { acceptInvitation } from '@/lib/sign-in/accept-invitation';

/** Uses the link, then signs its holder in. Returns only when it is refused. */
async function welcome(
  values: FormData,
  spendLink: (given: object) => Promise<{ email: string }>,
): Promise<WelcomeRefusal> {
  const password = values.get('password');
  try {
    if (password !== values.get('repeat')) throw invalid('repeat', 'The two passwords differ.');
    const { email } = await spendLink(Object.fromEntries(values));
    await signInByPassword(email, password);
  } catch (error) {
    if (isRefusal(error)) return { message: error.message, fields: error.fields };
    throw error;
  }
  redirect('/');
}

export async function choosePassword(token: string, values: FormData): Promise<WelcomeRefusal> {
  return welcome(values, (given) =>
    acceptInvitation(token, parseInput(z.object({ password: passwordSchema }), given).password),
  );
}

export async function setUpBank(token: string, values: FormData): Promise<WelcomeRefusal> {
  return welcome(values, async (given) => {
    const file = chosenLogo(values);
    const logo = file && new Uint8Array(await file.arrayBuffer());
    const setup = parseInput(completeSetupSchema, { ...given, ...readBankForm(values), logo });
    await completeSetup(token, setup);
    return { email: setup.adminEmail };
  });
}
