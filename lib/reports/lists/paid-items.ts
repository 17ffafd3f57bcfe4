import { sql } from '@/lib/db/sql';
import { paidChecks } from '@/lib/ledger/paid-checks';
import type { Report } from '../report';
import {
  ACCOUNT_COLUMNS,
  ACCOUNT_NAMES,
  BY_ACCOUNT,
  CHECK_NUMBER,
  dateInPeriod,
  isChosen,
  tallyFigure,
} from '../report-parts';

const FORMS = { check: 'Paper', ach: 'Converted to ACH' };

export const PAID_ITEMS: Report = {
  id: 'paid-items',
  title: 'Paid Items',
  description: 'Checks that were paid, on paper or converted to ACH, with what was issued.',
  group: 'paid',
  filters: {
    dates: { kind: 'range', label: 'Posted', initial: 'this_month' },
    amount: 'amount_cents',
    choices: [{ name: 'form', label: 'Paid as', options: FORMS }],
  },
  history: { kind: 'checks', settledOn: 'posted_date' },
  columns: [
    CHECK_NUMBER,
    ...ACCOUNT_COLUMNS,
    { key: 'posted_date', label: 'Posted', type: 'date' },
    { key: 'issue_date', label: 'Issue date', type: 'date' },
    { key: 'payee', label: 'Payee', type: 'text' },
    { key: 'kind', label: 'Paid as', type: 'text', labels: FORMS },
    { key: 'reference', label: 'Reference', type: 'identifier' },
    { key: 'issued_amount_cents', label: 'Issued amount', type: 'money' },
    { key: 'amount_cents', label: 'Paid amount', type: 'money', total: true },
  ],
  query: (scope) => sql`
    SELECT *, coalesce(serial, 0) AS serial_order
    FROM ${paidChecks(scope.accountIds)} paid JOIN ${ACCOUNT_NAMES} USING (account_id)
    WHERE ${dateInPeriod(sql`posted_date`, scope)} AND ${isChosen(sql`kind`, scope.choices.form)}`,
  sort: { keys: [...BY_ACCOUNT, 'posted_date', 'serial_order', 'item_id'] },
  figures: () => [
    tallyFigure('Paid', sql`true`),
    tallyFigure('Of which exceptions', sql`disposition = 'paid'`),
    tallyFigure('Of which converted to ACH', sql`kind = 'ach'`),
  ],
  notes: () => [
    'An exception that is to be paid is listed once its cutoff has passed.',
    'A check that came late, or was backed out, changes an earlier period here. Partial Reconciliation keeps closed periods as they were.',
  ],
  empty: 'No checks were paid in this period',
};
