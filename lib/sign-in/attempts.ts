import { createHmac } from 'node:crypto';
import { keyFor } from '@/lib/access/secrets';
import { LIMITS } from '@/lib/core/limits';
import { db } from '@/lib/db/client';

export const ALLOWANCES = {
  password: LIMITS.wrongPasswordsPerAccount,
  code: LIMITS.wrongCodesPerAccount,
  reset: LIMITS.resetRequestsPerAccount,
  guess_from: LIMITS.wrongGuessesPerAddress,
  reset_from: LIMITS.resetRequestsPerAddress,
};

/** The first three count for an email address, whether or not it has an account, and the rest for a network address. */
export type Counter = keyof typeof ALLOWANCES;

export function attemptKey(counter: Counter, subject: string): string {
  return createHmac('sha256', keyFor('attempt counts')).update(`${counter}:${subject}`).digest('hex');
}

/**
 * Counts a try before it is judged, in one statement, so that guesses made at once cannot share a place.
 * Returns how many are left after it, or null when there was none to take. The last one starts the lock.
 */
export async function takeAttempt(counter: Counter, subject: string): Promise<number | null> {
  const allowance = ALLOWANCES[counter];
  const [taken] = await db().$queryRaw<{ count: number }[]>`
    INSERT INTO attempt_counts AS held (key, count, lapses_at)
    VALUES (${attemptKey(counter, subject)}, 1, now() + make_interval(mins => ${LIMITS.lockMinutes}))
    ON CONFLICT (key) DO UPDATE SET
      count = CASE WHEN held.lapses_at <= now() THEN 1 ELSE held.count + 1 END,
      lapses_at = CASE WHEN held.lapses_at <= now() OR held.count + 1 = ${allowance}
        THEN excluded.lapses_at ELSE held.lapses_at END
    WHERE held.lapses_at <= now() OR held.count < ${allowance}
    RETURNING count`;
  return taken ? allowance - taken.count : null;
}

export async function giveBackAttempt(counter: Counter, subject: string): Promise<void> {
  await db().attemptCount.updateMany({
    where: { key: attemptKey(counter, subject), count: { gt: 0 } },
    data: { count: { decrement: 1 } },
  });
}

export async function forgetAttempts(counter: Counter, subject: string): Promise<void> {
  await db().attemptCount.deleteMany({ where: { key: attemptKey(counter, subject) } });
}
