import { db, transaction } from '@/lib/db/client';
import { endSessionsOf } from './end-sessions';
import { tellOfChange } from './tell-of-change';

/**
 * Forgets a user's authenticator and recovery codes, signs them out (but for the one session to keep) and
 * tells them by mail. The caller authorises and audits.
 */
export function clearSecondFactor(userId: string, keptSessionId?: string): Promise<void> {
  return transaction(async () => {
    const [user] = await db().user.updateManyAndReturn({
      where: { id: userId, totpEnabledAt: { not: null } },
      data: { totpSecret: null, totpEnabledAt: null, totpLastStep: null },
    });
    if (!user) return;
    await db().recoveryCode.deleteMany({ where: { userId } });
    await endSessionsOf(userId, keptSessionId);
    await tellOfChange(user, 'Two-step sign-in was turned off');
  });
}
