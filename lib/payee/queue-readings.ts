import { currentLabels } from '@/lib/core/request-scope';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { type Sql, sql } from '@/lib/db/sql';
import { deadlinesFor } from '@/lib/exceptions/open-exceptions';

/** Small jobs spread over every worker, and give way quickly to a file that arrives. */
const [ITEMS_IN_A_JOB, BEHIND_FILES] = [6, 10];

const MINUTE_MILLISECONDS = 60_000;

/**
 * A client gets two hours if the day allows it, and never less than the hour that keeps its deadline.
 * Between those, the reader gets a quarter of an hour.
 */
export function readingDueAt(deadline: Date, now: Date): Date {
  const minutesLeft = (deadline.getTime() - now.getTime()) / MINUTE_MILLISECONDS;
  return new Date(deadline.getTime() - Math.max(62, Math.min(120, minutesLeft - 15)) * MINUTE_MILLISECONDS);
}

/** `items` has `item_id`, `account_id`, `posted_date` and `is_original`. Returns how many were queued. */
export async function queueReadings(items: Sql, fileId: string): Promise<number> {
  const now = await currentTime();
  const dueTimes = (await deadlinesFor(items, now)).map((day) => ({ ...day, at: readingDueAt(day.at, now) }));
  const jobs = await db().$queryRaw<{ count: number }[]>`
    WITH queued AS (
      INSERT INTO payee_readings (item_id, file_id, account_id, is_copy, due_at)
      SELECT item_id, ${fileId}::uuid, account_id, NOT is_original, due.at
      FROM ${items} item JOIN accounts account ON account.id = item.account_id
      JOIN jsonb_to_recordset(${JSON.stringify(dueTimes)}::jsonb) AS due ("cutoffTime" text, "postedDate" date, at timestamptz)
        ON due."cutoffTime" = account.cutoff_time AND due."postedDate" = item.posted_date
      ON CONFLICT DO NOTHING
      RETURNING item_id, account_id, due_at)
    SELECT count(*)::integer, (graphile_worker.add_job('read_payees',
      json_build_object('itemIds', json_agg(item_id::text), 'requestId', ${currentLabels().requestId ?? null}::text),
      priority := ${BEHIND_FILES}::integer)).id::text
    FROM (
      SELECT item_id, (row_number() OVER (ORDER BY due_at, account_id, item_id) - 1) / ${ITEMS_IN_A_JOB}::integer AS job
      FROM queued
    ) numbered
    GROUP BY job ORDER BY job`;
  return jobs.reduce((total, { count }) => total + count, 0);
}

/** An item from a posting file has no payee to read until its image comes, in a later file. */
export async function queueLateReadings(newlyImaged: Sql, fileId: string): Promise<void> {
  await queueReadings(
    sql`(
      SELECT item_id, item.account_id, posted_date, true AS is_original
      FROM ${newlyImaged} JOIN exceptions exception USING (item_id) JOIN paid_items item ON item.id = item_id
      WHERE item.payee IS NULL AND 'payee_unreadable' = ANY (reasons) AND state IN ('open', 'awaiting_approval'))`,
    fileId,
  );
}
