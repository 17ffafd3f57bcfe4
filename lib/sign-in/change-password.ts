import type { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { passwordSchema } from '@/lib/access/passwords';
import { invalid } from '@/lib/core/errors';
import { confirmationSchema, confirmPassword } from './confirm-password';
import { ownSessionId } from './own-session';
import { setPassword } from './set-password';

export const changePasswordSchema = confirmationSchema.extend({ password: passwordSchema });

export async function changePassword(
  actor: Actor,
  change: z.infer<typeof changePasswordSchema>,
): Promise<void> {
  await confirmPassword(actor, change);
  if (change.password === change.currentPassword)
    throw invalid('password', 'That is the password you have now.');
  await setPassword(actor.id, change.password, ownSessionId(actor));
}
