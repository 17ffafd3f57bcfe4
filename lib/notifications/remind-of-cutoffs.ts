import { toTotalCents } from '@/lib/core/money';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { REMINDER_LEAD_MINUTES } from './alert-kinds';
import { announce } from './announce';
import type { ExceptionGroup } from './events';

/** Claims the reminders that are due. Of two workers that find the same one, only the first gets it. */
async function claimDue(now: Date): Promise<ExceptionGroup[]> {
  const claimed = await db().$queryRaw<{ accountId: string; deadline: Date; count: number; cents: bigint }[]>`
    WITH undecided AS (
      SELECT account_id, deadline, count(*)::integer, sum(amount_cents)::bigint AS cents
      FROM exceptions exception
      WHERE closed_at IS NULL AND state IN ('open', 'awaiting_approval')
        AND deadline > ${now}::timestamptz
        AND deadline <= ${now}::timestamptz + make_interval(mins => ${REMINDER_LEAD_MINUTES})
      GROUP BY account_id, deadline),
    claimed AS (
      INSERT INTO cutoff_reminders (account_id, deadline)
      SELECT account_id, deadline FROM undecided ORDER BY account_id, deadline
      ON CONFLICT DO NOTHING RETURNING *)
    SELECT account_id AS "accountId", deadline, count, cents
    FROM claimed JOIN undecided USING (account_id, deadline) ORDER BY deadline`;
  return claimed.map(({ cents, ...group }) => ({ ...group, totalCents: toTotalCents(cents) }));
}

/** Reminds people of what is still undecided, once for a deadline and never after it. */
export function remindOfCutoffs(): Promise<void> {
  return transaction(async () => {
    const due = await claimDue(await currentTime());
    for (const instant of new Set(due.map(({ deadline }) => deadline.getTime()))) {
      await announce({
        type: 'cutoff_near',
        groups: due.filter(({ deadline }) => deadline.getTime() === instant),
      });
    }
  });
}
