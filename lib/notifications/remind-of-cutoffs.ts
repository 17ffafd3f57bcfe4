import { toTotalCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { type Sql, sql } from '@/lib/db/sql';
import { transactEach } from '@/lib/db/transact-each';
import { REMINDER_LEAD_MINUTES } from './alert-kinds';
import { announce } from './announce';
import type { ExceptionGroup } from './events';

function nearDeadline(now: Date): Sql {
  return sql`exception.closed_at IS NULL AND exception.state IN ('open', 'awaiting_approval')
    AND deadline > ${now}::timestamptz
    AND deadline <= ${now}::timestamptz + make_interval(mins => ${REMINDER_LEAD_MINUTES})`;
}

function clientsToRemind(now: Date): Promise<{ id: string }[]> {
  return db().$queryRaw`
    SELECT DISTINCT account.client_id AS id
    FROM (
      SELECT account_id, deadline FROM exceptions exception WHERE ${nearDeadline(now)}
      EXCEPT SELECT account_id, deadline FROM cutoff_reminders WHERE deadline > ${now}::timestamptz) due
    JOIN accounts account ON account.id = due.account_id ORDER BY 1`;
}

/** Claims the reminders that are due. Of two workers that find the same one, only the first gets it. */
async function claimDue(clientId: string, now: Date): Promise<ExceptionGroup[]> {
  const claimed = await db().$queryRaw<{ accountId: string; deadline: Date; count: number; cents: bigint }[]>`
    WITH undecided AS (
      SELECT account_id, deadline, count(*)::integer, sum(amount_cents)::bigint AS cents
      FROM exceptions exception
      WHERE ${nearDeadline(now)} AND account_id IN (SELECT id FROM accounts WHERE client_id = ${clientId}::uuid)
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
export async function remindOfCutoffs(): Promise<void> {
  await transactEach(await clientsToRemind(await currentTime()), async ({ id }) => {
    const due = await claimDue(id, await currentTime());
    for (const instant of new Set(due.map(({ deadline }) => deadline.getTime()))) {
      await announce({
        type: 'cutoff_near',
        groups: due.filter(({ deadline }) => deadline.getTime() === instant),
      });
    }
  });
}
