import { isBankingDay } from '@/lib/core/banking-calendar';
import { addDays, type CalendarDate } from '@/lib/core/dates';
import { type Sql, sql } from '@/lib/db/sql';
import { DOLLARS } from '@/lib/formats/bai2/group';
import { BALANCE_CODES } from '@/lib/formats/bai2/type-codes';

export interface FeedScope {
  accountIds: readonly string[];
  from: CalendarDate;
  to: CalendarDate;
  today: CalendarDate;
  timeZone: string;
}

/** Far enough back to find the close before `from`, though the bank was shut for some days of its own. */
const LOOK_BACK_DAYS = 14;

/** Today's report is not due before tomorrow. */
function daysDue(first: CalendarDate, { to, today, timeZone }: FeedScope): Sql {
  const days: CalendarDate[] = [];
  for (let day = first; day <= to && day < today; day = addDays(day, 1)) {
    if (isBankingDay({ timeZone, closedDays: [] }, day)) days.push(day);
  }
  return sql`SELECT unnest(${days}::date[]) AS as_of_date EXCEPT SELECT unnest(closed_days) FROM bank`;
}

/** A final prior-day report outranks an interim one, and both outrank every intraday report. */
const RANK = sql`CASE WHEN is_prior_day THEN 1 + is_final::int ELSE 0 END`;

/** A correction states the whole day, and so does a prior-day report with transactions and a closing balance. */
const STATES_WHOLE_DAY = sql`is_correction OR (is_prior_day
  AND EXISTS (SELECT FROM statement_transactions WHERE report_id = report.id)
  AND EXISTS (SELECT FROM statement_balances
    WHERE report_id = report.id AND type_code = ${BALANCE_CODES.closingLedger} AND amount_cents IS NOT NULL))`;

/** Of a day's reports of the highest rank: the latest that states the whole day, and all that came after it. */
function standingReports(first: CalendarDate, { accountIds, to }: FeedScope): Sql {
  return sql`
    SELECT * FROM (
      SELECT *, ${RANK} = max(${RANK}) OVER (PARTITION BY account_id, as_of_date) AS is_best,
        max(id) FILTER (WHERE ${STATES_WHOLE_DAY})
          OVER (PARTITION BY account_id, as_of_date, currency, ${RANK}) AS whole_id
      FROM statement_reports report
      WHERE account_id = ANY (${accountIds}::uuid[]) AND as_of_date BETWEEN ${first}::date AND ${to}::date
    ) ranked WHERE is_best AND id >= coalesce(whole_id, id)`;
}

/** The latest word on each of the balances and totals of a day's reports. */
export function settledBalances(reportIds: Sql): Sql {
  return sql`
    SELECT DISTINCT ON (type_code) type_code, amount_cents, item_count
    FROM statement_balances WHERE report_id = ANY (${reportIds})
    ORDER BY type_code, amount_cents IS NULL, array_position(${reportIds}, report_id) DESC, id DESC`;
}

/** The transactions of a day's reports. One that several of them carry is taken from the latest. */
export function settledEntries(reportIds: Sql): Sql {
  return sql`
    SELECT * FROM statement_transactions entry WHERE report_id = ANY (${reportIds}) AND NOT EXISTS (
      SELECT FROM statement_transactions later WHERE later.fingerprint = entry.fingerprint
        AND later.report_id = ANY ((${reportIds})[array_position(${reportIds}, entry.report_id) + 1:]))`;
}

function reported(typeCode: string): Sql {
  return sql`max(amount_cents) FILTER (WHERE type_code = ${typeCode} AND state = 'closed' AND currency = ${DOLLARS})`;
}

/**
 * The one reading of the core's feed, which every statement and report shares. It has a row for each day
 * that was reported or is due, on each account that has a feed at all.
 *
 * - `state` is `closed`, `intraday` or `missing`, and `is_due` says that it should be closed by now.
 * - `report_ids` are the reports that stand, earliest first, for `settledBalances` and `settledEntries`.
 * - `closing_cents` and `core_credit_cents` are the core's, and only of a closed day in dollars.
 * - `opening_cents` is the core's too, or else its close of the day before, and is never worked out.
 */
export function settledDays(scope: FeedScope): Sql {
  const { accountIds, from, timeZone } = scope;
  const first = addDays(from, -LOOK_BACK_DAYS);
  return sql`
    WITH reported AS (
      SELECT account_id, as_of_date, array_agg(id ORDER BY as_of_time, id) AS report_ids,
        bool_or(is_prior_day) AS is_closed, nullif(max(as_of_time), '') AS as_of_time,
        string_agg(DISTINCT currency, ' and ') AS currency
      FROM (${standingReports(first, scope)}) standing GROUP BY account_id, as_of_date
    ), due AS (
      SELECT accounts.id AS account_id, as_of_date, true AS is_due FROM accounts, (${daysDue(first, scope)}) days
      WHERE accounts.id = ANY (${accountIds}::uuid[])
        AND EXISTS (SELECT FROM statement_reports WHERE account_id = accounts.id)
        AND (closed_at IS NULL OR as_of_date < (closed_at AT TIME ZONE ${timeZone})::date)
    ), days AS (
      SELECT account_id, as_of_date, as_of_time, currency, coalesce(report_ids, '{}') AS report_ids,
        coalesce(is_due, false) AS is_due,
        CASE WHEN is_closed THEN 'closed' WHEN NOT is_closed THEN 'intraday' ELSE 'missing' END AS state
      FROM reported FULL JOIN due USING (account_id, as_of_date)
    ), rolled AS (
      SELECT days.*, closing_cents, core_credit_cents, coalesce(opening_cents, lag(closing_cents)
        OVER (PARTITION BY account_id, is_due OR state = 'closed' ORDER BY as_of_date)) AS opening_cents
      FROM days, LATERAL (
        SELECT ${reported(BALANCE_CODES.openingLedger)} AS opening_cents,
          ${reported(BALANCE_CODES.closingLedger)} AS closing_cents,
          ${reported(BALANCE_CODES.totalCredits)} AS core_credit_cents
        FROM (${settledBalances(sql`report_ids`)}) balances) figures
    )
    SELECT * FROM rolled WHERE as_of_date >= ${from}::date`;
}
