import { sql } from '@/lib/db/sql';
import type { Report } from '../report';
import { ACCOUNT_COLUMNS, ACCOUNT_NAMES, BY_ACCOUNT } from '../report-parts';
import { closedDays, DAY_ENTRIES, FEED_NOTE, sumColumn, sumOf } from './feed-parts';

const STATUSES = {
  agrees: 'Agrees',
  differs: 'Differs',
  no_total: 'No total from the bank',
  missing: 'Day not reported',
  not_in_dollars: 'Not in US dollars',
};

export const DEPOSIT_RECONCILIATION: Report = {
  id: 'deposit-reconciliation',
  title: 'Deposit Reconciliation',
  description: "Each day's deposits and other credits by kind, beside the bank's own total.",
  group: 'reconciliation',
  filters: { dates: { kind: 'range', label: 'Posted', initial: 'this_month' } },
  history: 'whole',
  columns: [
    ...ACCOUNT_COLUMNS,
    { key: 'as_of_date', label: 'Posted', type: 'date' },
    sumColumn('deposit_cents', 'Deposits', { kind: 'deposit' }),
    sumColumn('ach_cents', 'ACH', { kind: 'ach_credit' }),
    sumColumn('transfer_cents', 'Wires, transfers', { kind: 'transfer_in' }),
    sumColumn('other_cents', 'Other', { kind: 'other_credit' }),
    sumColumn('credit_cents', 'All credits', { direction: 'credit' }),
    { key: 'core_credit_cents', label: "Bank's total", type: 'money', total: true },
    { key: 'difference_cents', label: 'Difference', type: 'money', total: true },
    { key: 'status', label: 'Status', type: 'text', labels: STATUSES },
  ],
  query: (scope) => sql`
    SELECT account_names.*, as_of_date, sums.*, core_credit_cents, core_credit_cents - credit_cents AS difference_cents,
      CASE WHEN state <> 'closed' THEN 'missing' WHEN NOT is_counted THEN 'not_in_dollars'
        WHEN core_credit_cents IS NULL THEN 'no_total'
        WHEN core_credit_cents = credit_cents THEN 'agrees' ELSE 'differs' END AS status
    FROM ${closedDays(scope)} JOIN ${ACCOUNT_NAMES} USING (account_id), LATERAL (
      SELECT count(*) FILTER (WHERE is_credit) AS credit_count, ${sumOf(sql`is_credit`)} AS credit_cents,
        ${sumOf(sql`kind = 'deposit'`)} AS deposit_cents, ${sumOf(sql`kind = 'ach_credit'`)} AS ach_cents,
        ${sumOf(sql`kind = 'transfer_in'`)} AS transfer_cents, ${sumOf(sql`kind = 'other_credit'`)} AS other_cents
      FROM ${DAY_ENTRIES}) sums
    WHERE NOT is_counted OR credit_count > 0 OR core_credit_cents <> 0`,
  sort: { keys: [...BY_ACCOUNT, 'as_of_date'] },
  figures: () => [
    {
      label: 'Credits',
      type: 'money',
      value: sql`coalesce(sum(credit_cents), 0)`,
      count: sql`coalesce(sum(credit_count), 0)`,
    },
    { label: 'Days that differ', type: 'count', value: sql`count(*) FILTER (WHERE status = 'differs')` },
    { label: 'Days not reported', type: 'count', value: sql`count(*) FILTER (WHERE status = 'missing')` },
  ],
  notes: () => [
    FEED_NOTE,
    'A day without credits is not listed, nor is an account that the bank has never reported on.',
  ],
  empty: 'The bank has reported no credits on these dates',
};
