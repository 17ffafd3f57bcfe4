import { bankDayOf } from '@/lib/bank/bank-day';
import { sql } from '@/lib/db/sql';
import { REASON_LABELS, RETURN_REASON_LABELS } from '@/lib/exceptions/vocabulary';
import type { Report, ReportFigure } from '../report';
import {
  ACCOUNT_COLUMNS,
  ACCOUNT_NAMES,
  CHECK_NUMBER,
  dateInPeriod,
  inAccounts,
  isChosen,
  tallyFigure,
} from '../report-parts';
import { DECIDED_BY, DECIDERS, OUTCOME, OUTCOME_LABELS, POSTED_DATE } from './exception-parts';

function debitsFigure(label: string, outcomes: (keyof typeof OUTCOME_LABELS)[]): ReportFigure {
  return tallyFigure(label, sql`debit_cents IS NOT NULL AND outcome = ANY (${outcomes}::text[])`);
}

export const EXCEPTION_ITEMS: Report = {
  id: 'exception-items',
  title: 'Exception Items',
  description: 'Check and ACH exceptions, with each decision, its reason and who made it.',
  group: 'paid',
  filters: {
    dates: { kind: 'range', label: 'Posted', initial: 'this_month' },
    amount: 'amount_cents',
    choices: [
      { name: 'kind', label: 'Kind', options: { check: 'Checks', ach: 'ACH' } },
      { name: 'reason', label: 'Exception', options: REASON_LABELS },
      { name: 'outcome', label: 'Decision', options: OUTCOME_LABELS },
    ],
  },
  history: { kind: 'exceptions', settledOn: 'closed_date' },
  columns: [
    POSTED_DATE,
    ...ACCOUNT_COLUMNS,
    CHECK_NUMBER,
    { key: 'party', label: 'Payee or originator', type: 'text' },
    { key: 'reasons', label: 'Exception', type: 'text', labels: REASON_LABELS },
    { key: 'outcome', label: 'Decision', type: 'text', labels: OUTCOME_LABELS },
    { key: 'return_reason', label: 'Return reason', type: 'text', labels: RETURN_REASON_LABELS },
    { key: 'decided_by', label: 'Decided by', type: 'text' },
    { key: 'debit_cents', label: 'Debit', type: 'money', total: true },
    { key: 'credit_cents', label: 'Credit', type: 'money', total: true },
  ],
  query: (scope) => {
    const { kind, reason, outcome } = scope.choices;
    return sql`
      SELECT exception.id AS exception_id, exception.item_id, account_names.*, posted_date, exception.serial,
        coalesce(nullif(entry.company_name, ''), entry.company_id, item.payee, issued_payee) AS party,
        reasons, ${OUTCOME} AS outcome, return_reason, ${DECIDED_BY} AS decided_by, exception.amount_cents,
        CASE WHEN entry.direction IS DISTINCT FROM 'credit' THEN exception.amount_cents END AS debit_cents,
        CASE WHEN entry.direction = 'credit' THEN exception.amount_cents END AS credit_cents,
        ${bankDayOf(sql`closed_at`)} AS closed_date
      FROM exceptions exception
      JOIN ${ACCOUNT_NAMES} USING (account_id)
      JOIN paid_items item ON item.id = exception.item_id
      LEFT JOIN ach_entries entry ON entry.item_id = item.id
      ${DECIDERS}
      WHERE ${inAccounts(sql`exception.account_id`, scope)} AND ${dateInPeriod(sql`posted_date`, scope)}
        AND ${isChosen(sql`exception.kind`, kind)} AND ${isChosen(OUTCOME, outcome)}
        AND ${reason === undefined ? sql`true` : sql`${reason}::exception_reason = ANY (reasons)`}`;
  },
  sort: { keys: ['posted_date', 'item_id'] },
  figures: () => [
    debitsFigure('Debits paid', ['decided_pay', 'defaulted_pay', 'resolved']),
    debitsFigure('Debits returned', ['decided_return', 'defaulted_return']),
    debitsFigure('Debits undecided', ['open', 'awaiting_approval']),
    tallyFigure('Credits', sql`credit_cents IS NOT NULL`),
  ],
  notes: () => ['A decision can still be changed until its cutoff.'],
  empty: 'There were no exceptions in this period',
  emptyIsDone: true,
};
