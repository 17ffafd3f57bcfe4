import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { transaction } from '@/lib/db/client';
import { sendAccessLink } from '@/lib/sign-in/send-link';
import { holdUserToLetIn, recordOfUser } from './hold-user';

export const passwordResetSchema = z.object({
  mailed: z.boolean(),
  resetUrl: z.string().nullable().describe('Given only when it could not be mailed.'),
});
export type PasswordReset = z.infer<typeof passwordResetSchema>;

/** An admin who held the link could sign in as a colleague, and so approve their own work. */
export function resetPassword(actor: Actor, id: string): Promise<PasswordReset> {
  return transaction(async () => {
    const user = await holdUserToLetIn(actor, id);
    if (!user.accepted) {
      throw conflict('not_accepted', `${user.name} has no password yet. Send the invitation again instead.`);
    }
    const { url, mailed } = await sendAccessLink(user.id, 'reset');
    await recordOfUser(actor, user, {
      action: 'user.password_reset_offered',
      summary: mailed
        ? `Mailed ${user.name} a link to reset their password`
        : `Was given a link to reset the password of ${user.name}, as there is no mail server`,
      after: { mailed },
    });
    return { mailed, resetUrl: mailed ? null : url };
  });
}
