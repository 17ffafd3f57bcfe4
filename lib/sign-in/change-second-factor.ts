import type { Actor } from '@/lib/access/actor';
import { conflict } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';
import { auditOwn } from './audit-user';
import { clearSecondFactor } from './clear-second-factor';
import { type Confirmation, confirmPassword } from './confirm-password';
import { lockUser } from './lock-user';
import { ownSessionId } from './own-session';
import { type RecoveryCodes, replaceRecoveryCodes } from './recovery-codes';
import { tellOfChange } from './tell-of-change';

async function holdEnrolled(userId: string): Promise<User> {
  const user = await lockUser(userId);
  if (user.totpEnabledAt === null) throw conflict('not_on', 'Two-step sign-in is not on.');
  return user;
}

export async function renewRecoveryCodes(actor: Actor, confirmation: Confirmation): Promise<RecoveryCodes> {
  await confirmPassword(actor, confirmation);
  return transaction(async () => {
    const user = await holdEnrolled(actor.id);
    await auditOwn(user, { action: 'user.recovery_codes_renewed', summary: 'Made new recovery codes' });
    await tellOfChange(user, 'Your recovery codes were replaced');
    return replaceRecoveryCodes(user.id);
  });
}

/** Where the bank requires a second factor, the user must then enrol again, which is how they change phones. */
export async function turnOffSecondFactor(actor: Actor, confirmation: Confirmation): Promise<void> {
  await confirmPassword(actor, confirmation);
  await transaction(async () => {
    const user = await holdEnrolled(actor.id);
    const id = ownSessionId(actor);
    await clearSecondFactor(user.id, id);
    await db().session.updateMany({
      where: { id, secondFactor: { not: 'provider' } },
      data: { secondFactor: null },
    });
    await auditOwn(user, { action: 'user.second_factor_removed', summary: 'Turned off two-step sign-in' });
  });
}
