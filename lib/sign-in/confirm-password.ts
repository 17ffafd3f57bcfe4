import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { isPassword } from '@/lib/access/passwords';
import { conflict, invalid } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';
import { judgeGuess } from './judge-guess';
import { ownSessionId } from './own-session';
import { maySignInByPassword } from './start-session';

const ENTER_IT = 'Enter your current password.';
const NOT_IT = 'That is not your current password.';

export const confirmationSchema = z.strictObject({
  currentPassword: z.string(ENTER_IT).min(1, ENTER_IT).max(LIMITS.passwordMaximumCharacters, NOT_IT),
});
export type Confirmation = z.infer<typeof confirmationSchema>;

/** So that a browser left open is not enough to take over the account. Wrong tries count as at sign-in. */
export async function confirmPassword(actor: Actor, { currentPassword }: Confirmation): Promise<void> {
  ownSessionId(actor);
  const user = await db().user.findUniqueOrThrow({ where: { id: actor.id } });
  if (user.passwordHash === null || !(await maySignInByPassword(user))) {
    throw conflict('no_password', 'You sign in without a password, so ask your admin to do this.');
  }
  const isRight = (): Promise<boolean> => isPassword(user.passwordHash, currentPassword);
  if (!(await judgeGuess({ secret: 'password', email: user.email, user, isRight }))) {
    throw invalid('currentPassword', NOT_IT);
  }
}
