import { invalid } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';
import { judgeGuess } from './judge-guess';
import { admitSession } from './open-session';
import { sessionOwing } from './own-session';
import { spendRecoveryCode } from './recovery-codes';
import { tellOfChange } from './tell-of-change';
import { stepOfCode } from './totp';

/** The step is part of the update, so of two who send one code at once, one gets in. */
async function spendAppCode({ id, totpSecret }: User, code: string): Promise<boolean> {
  const step = totpSecret === null ? null : stepOfCode(totpSecret, code);
  if (step === null) return false;
  const { count } = await db().user.updateMany({
    where: { id, totpSecret, totpLastStep: { lt: step } },
    data: { totpLastStep: step },
  });
  return count === 1;
}

/** The second step of a sign-in: a code from the authenticator app, or a recovery code. */
export async function enterCode(sessionId: string, code: string): Promise<void> {
  const { user } = await sessionOwing('code', sessionId);
  const isRight = (): Promise<boolean> =>
    transaction(async () => {
      if (await spendAppCode(user, code)) {
        await admitSession(sessionId, 'app_code');
        return true;
      }
      if (!(await spendRecoveryCode(user.id, code))) return false;
      await admitSession(sessionId, 'recovery_code');
      await tellOfChange(user, 'One of your recovery codes was used');
      return true;
    });
  if (!(await judgeGuess({ secret: 'code', email: user.email, user, isRight }))) {
    throw invalid('code', 'That code is wrong, or has been used. Try the next one.');
  }
}
