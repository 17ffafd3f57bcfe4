import { type Sql, sql } from '@/lib/db/sql';
import { DOLLARS } from '@/lib/formats/bai2/group';
import { CODES_BY_KIND } from '@/lib/formats/bai2/type-names';
import { IS_CHECK } from '@/lib/statements/read-entries';
import { settledDays, settledEntries } from '@/lib/statements/settled-days';
import type { ReportColumn, ReportScope } from '../report';
import { reportHref } from '../report-parts';

export const ENTRY_KINDS = {
  deposit: 'Deposit',
  ach_credit: 'ACH credit',
  transfer_in: 'Wire or transfer in',
  other_credit: 'Other credit',
  check: 'Check',
  other_debit: 'Other debit',
  unclassified: 'Neither credit nor debit',
} as const;

const KIND = sql`CASE
  WHEN is_credit IS NULL THEN 'unclassified'
  WHEN NOT is_credit THEN CASE WHEN ${IS_CHECK} THEN 'check' ELSE 'other_debit' END
  WHEN type_code = ANY (${CODES_BY_KIND.deposit}::text[]) THEN 'deposit'
  WHEN type_code = ANY (${CODES_BY_KIND.ach}::text[]) THEN 'ach_credit'
  WHEN type_code = ANY (${CODES_BY_KIND.transfer}::text[]) THEN 'transfer_in'
  ELSE 'other_credit' END`;

/** The days that have closed or should have. Only one that `is_counted` has figures. */
export function closedDays(scope: ReportScope): Sql {
  return sql`(
    SELECT *, state = 'closed' AND currency = ${DOLLARS} AS is_counted
    FROM (${settledDays(scope)}) settled WHERE state = 'closed' OR is_due) days`;
}

/** To join laterally to `closedDays`. */
export const DAY_ENTRIES = sql`(
  SELECT *, ${KIND} AS kind FROM (${settledEntries(sql`report_ids`)}) settled WHERE is_counted) entries`;

/** Over `DAY_ENTRIES`. A day that is not counted has no sum, which is not a sum of zero. */
export function sumOf(condition: Sql): Sql {
  return sql`CASE WHEN is_counted THEN coalesce(sum(amount_cents) FILTER (WHERE ${condition}), 0)::bigint END`;
}

/** A sum that opens to its transactions: those of the row's day if it has one, or else of the period. */
export function sumColumn(
  key: string,
  label: string,
  filter: { kind?: keyof typeof ENTRY_KINDS; direction?: 'credit' },
): ReportColumn {
  return {
    key,
    label,
    type: 'money',
    total: true,
    link: (row, { from, to, clientId }) =>
      Number(row[key]) === 0
        ? null
        : reportHref('statement-transactions', {
            clientId,
            accountId: row.account_id,
            from: row.as_of_date ?? from,
            to: row.as_of_date ?? to,
            ...filter,
          }),
  };
}

export const FEED_NOTE =
  "Figures are from the bank's prior-day reports, in US dollars. Today's activity is left out until the day has closed.";
