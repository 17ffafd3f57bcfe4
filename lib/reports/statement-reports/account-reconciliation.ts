import { type Sql, sql } from '@/lib/db/sql';
import type { Report, ReportScope } from '../report';
import { ACCOUNT_COLUMNS, ACCOUNT_NAMES, BY_ACCOUNT, inAccounts } from '../report-parts';
import { closedDays, DAY_ENTRIES, FEED_NOTE, sumColumn, sumOf } from './feed-parts';

const STATUSES = {
  balanced: 'Balanced',
  differs: 'Differs',
  missing_days: 'Days not reported',
  missing_balance: 'Balance not reported',
  not_in_dollars: 'Not in US dollars',
  no_days: 'No closed day',
  no_feed: 'Never reported',
};

/** The balances are those of the period's first and last days. If such a day lacks one, no other day's stands in. */
function periodTotals(scope: ReportScope): Sql {
  return sql`
    SELECT account_id, (array_agg(opening_cents ORDER BY as_of_date))[1] AS opening_cents,
      (array_agg(closing_cents ORDER BY as_of_date DESC))[1] AS core_closing_cents,
      sum(credits)::bigint AS credit_cents, sum(checks)::bigint AS check_cents, sum(others)::bigint AS other_debit_cents,
      count(*) FILTER (WHERE state <> 'closed') AS missing_day_count,
      min(as_of_date) FILTER (WHERE state <> 'closed') AS first_missing_date,
      bool_or(state = 'closed' AND NOT is_counted) AS has_other_currency
    FROM ${closedDays(scope)}, LATERAL (
      SELECT ${sumOf(sql`is_credit`)} AS credits, ${sumOf(sql`kind = 'check'`)} AS checks,
        ${sumOf(sql`kind = 'other_debit'`)} AS others
      FROM ${DAY_ENTRIES}) sums
    GROUP BY account_id`;
}

export const ACCOUNT_RECONCILIATION: Report = {
  id: 'account-reconciliation',
  title: 'Account Reconciliation Summary',
  description:
    "Opening balance, plus credits, less checks and other debits, against the bank's closing balance.",
  group: 'reconciliation',
  filters: { dates: { kind: 'range', label: 'Posted', initial: 'this_month' } },
  history: 'whole',
  columns: [
    ...ACCOUNT_COLUMNS,
    { key: 'opening_cents', label: 'Opening', type: 'money' },
    sumColumn('credit_cents', 'Credits', { direction: 'credit' }),
    sumColumn('check_cents', 'Checks', { kind: 'check' }),
    sumColumn('other_debit_cents', 'Other debits', { kind: 'other_debit' }),
    { key: 'closing_cents', label: 'Closing', type: 'money' },
    { key: 'core_closing_cents', label: "Bank's closing", type: 'money' },
    { key: 'difference_cents', label: 'Difference', type: 'money' },
    { key: 'status', label: 'Status', type: 'text', labels: STATUSES },
    { key: 'missing_days', label: 'Missing days', type: 'text' },
  ],
  query: (scope) => sql`
    SELECT account_names.*, opening_cents, credit_cents, check_cents, other_debit_cents, closing_cents,
      core_closing_cents, core_closing_cents - closing_cents AS difference_cents,
      missing_day_count || ', from ' || to_char(first_missing_date, 'Mon FMDD, YYYY') AS missing_days,
      CASE WHEN NOT EXISTS (SELECT FROM statement_reports WHERE account_id = account_names.account_id) THEN 'no_feed'
        WHEN missing_day_count IS NULL THEN 'no_days'
        WHEN has_other_currency THEN 'not_in_dollars'
        WHEN missing_day_count > 0 THEN 'missing_days'
        WHEN closing_cents IS NULL OR core_closing_cents IS NULL THEN 'missing_balance'
        WHEN closing_cents = core_closing_cents THEN 'balanced' ELSE 'differs' END AS status
    FROM ${ACCOUNT_NAMES} LEFT JOIN (${periodTotals(scope)}) totals USING (account_id), LATERAL (
      SELECT opening_cents + credit_cents - check_cents - other_debit_cents AS closing_cents) reached
    WHERE ${inAccounts(sql`account_id`, scope)}`,
  sort: { keys: BY_ACCOUNT },
  figures: () => [
    {
      label: 'Accounts that balance',
      type: 'count',
      value: sql`count(*) FILTER (WHERE status = 'balanced')`,
    },
    { label: 'Accounts that differ', type: 'count', value: sql`count(*) FILTER (WHERE status = 'differs')` },
    {
      label: 'Cannot be reconciled',
      type: 'count',
      value: sql`count(*) FILTER (WHERE status NOT IN ('balanced', 'differs'))`,
    },
  ],
  notes: () => [FEED_NOTE, 'A balance that the bank did not report is left blank.'],
  empty: 'There is no account to report on',
};
