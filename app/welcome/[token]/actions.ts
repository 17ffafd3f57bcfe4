'use server';

import { redirect } from 'next/navigation';
import { z } from 'zod';
import { chosenLogo, readBankForm } from '@/components/settings/read-bank-form';
import { passwordSchema } from '@/lib/access/passwords';
import { answerForm, type FormAnswer } from '@/lib/auth/form-answer';
import { signInByPassword } from '@/lib/auth/next-auth';
import { completeSetup, completeSetupSchema } from '@/lib/bank/complete-setup';
import { invalid } from '@/lib/core/errors';
import { parseInput } from '@/lib/core/inputs';
import { acceptInvitation } from '@/lib/sign-in/accept-invitation';

/** Uses the link, then signs its holder in. Returns only when it is refused. */
function welcome(
  values: FormData,
  spendLink: (given: object) => Promise<{ email: string }>,
): Promise<FormAnswer<never>> {
  const password = values.get('password');
  return answerForm(async () => {
    if (password !== values.get('repeat')) throw invalid('repeat', 'The two passwords differ.');
    const { email } = await spendLink(Object.fromEntries(values));
    await signInByPassword(email, password);
    redirect('/');
  });
}

export async function choosePassword(token: string, values: FormData): Promise<FormAnswer<never>> {
  return welcome(values, (given) =>
    acceptInvitation(token, parseInput(z.object({ password: passwordSchema }), given).password),
  );
}

export async function setUpBank(token: string, values: FormData): Promise<FormAnswer<never>> {
  return welcome(values, async (given) => {
    const file = chosenLogo(values);
    const logo = file && new Uint8Array(await file.arrayBuffer());
    const setup = parseInput(completeSetupSchema, { ...given, ...readBankForm(values), logo });
    await completeSetup(token, setup);
    return { email: setup.adminEmail };
  });
}
