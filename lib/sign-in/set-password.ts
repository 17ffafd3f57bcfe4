import { voidAccessLinks } from '@/lib/access/access-links';
import { hashPassword } from '@/lib/access/passwords';
import { db, transaction } from '@/lib/db/client';
import { forgetAttempts } from './attempts';
import { auditOwn } from './audit-user';
import { endSessionsOf } from './end-sessions';
import { tellOfChange } from './tell-of-change';
import { refuseWeakPassword } from './weak-passwords';

/**
 * Also ends the user's unused links, and their sessions but for the one to keep. The caller has proved that
 * this is the user.
 */
export async function setPassword(userId: string, password: string, keptSessionId?: string): Promise<void> {
  const user = await db().user.findUniqueOrThrow({ where: { id: userId } });
  await refuseWeakPassword(password, user.email);
  const passwordHash = await hashPassword(password);
  await transaction(async () => {
    await db().user.update({ where: { id: userId }, data: { passwordHash } });
    await endSessionsOf(userId, keptSessionId);
    await voidAccessLinks(userId);
    // A lock for wrong codes stays, or whoever reads the user's mail could keep guessing them.
    await forgetAttempts('password', user.email);
    await auditOwn(user, { action: 'user.password_set', summary: 'Chose a password' });
    if (user.passwordHash !== null || user.lastSignInAt !== null) {
      await tellOfChange(user, 'Your password was changed');
    }
  });
}
