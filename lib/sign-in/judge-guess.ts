import { invariant, Refusal } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';
import { inTransaction, transaction } from '@/lib/db/client';
import type { User } from '@/lib/db/generated/client';
import { forgetAttempts, giveBackAttempt, takeAttempt } from './attempts';
import { auditUnproven } from './audit-user';
import { callerNetwork } from './caller-network';

interface Guess {
  /** Passwords and codes are counted apart, or a known password would buy endless tries at the code. */
  secret: 'password' | 'code';
  email: string;
  user: User | null;
  isRight: () => Promise<boolean>;
}

const LOCK = `${LIMITS.lockMinutes} minutes`;

function locked(): Refusal {
  return new Refusal(
    'too_fast',
    'locked',
    `There have been too many wrong tries. Wait ${LOCK}, then try again.`,
  );
}

/**
 * Every password and code is judged here, within the allowances of its account and of its caller.
 * An address without an account is counted, locked and answered like any other.
 */
export async function judgeGuess({ secret, email, user, isRight }: Guess): Promise<boolean> {
  invariant(!inTransaction(), 'a guess is counted where no refusal can roll it back');
  const network = callerNetwork();
  const leftForCaller = await takeAttempt('guess_from', network);
  if (leftForCaller === null) throw locked();
  const leftForAccount = await takeAttempt(secret, email);
  if (leftForAccount === null) {
    // Nothing was judged, and one locked-out person must not use up the allowance of a whole office.
    await giveBackAttempt('guess_from', network);
    throw locked();
  }

  if (await isRight()) {
    await forgetAttempts(secret, email);
    await giveBackAttempt('guess_from', network);
    return true;
  }
  await transaction(async () => {
    await auditUnproven(user, 'user.sign_in_failed', (whom) => `Refused a ${secret} for ${whom}`);
    if (leftForAccount === 0) {
      await auditUnproven(user, 'user.locked_out', (whom) => `Locked out ${whom} for ${LOCK}`);
    }
    if (leftForCaller === 0) {
      await auditUnproven(null, 'user.address_locked_out', () => `Locked out a network address for ${LOCK}`);
    }
  });
  return false;
}
