import { db } from '@/lib/db/client';
import { ALLOWANCES, attemptKey, forgetAttempts } from './attempts';

const LOCKING = ['password', 'code'] as const;

/** When each locked address opens again, by real time. One that is not locked is left out. */
export async function lockedUntil(emails: readonly string[]): Promise<Map<string, Date>> {
  const counters = emails.flatMap((email) =>
    LOCKING.map((counter) => ({ email, key: attemptKey(counter, email), allowance: ALLOWANCES[counter] })),
  );
  const locks = await db().$queryRaw<{ email: string; until: Date }[]>`
    SELECT email, max(lapses_at) AS until
    FROM jsonb_to_recordset(${JSON.stringify(counters)}::jsonb) AS counter (email text, key text, allowance int)
    JOIN attempt_counts USING (key)
    WHERE count >= allowance AND lapses_at > now()
    GROUP BY email`;
  return new Map(locks.map(({ email, until }) => [email, until]));
}

/** The caller authorises and audits. */
export async function unlock(email: string): Promise<void> {
  for (const counter of LOCKING) await forgetAttempts(counter, email);
}
