import { sql } from '@/lib/db/sql';
import { outstandingChecks } from '@/lib/ledger/register-as-of';
import type { Report } from '../report';
import { ACCOUNT_COLUMNS, ACCOUNT_NAMES, BY_ACCOUNT, CHECK_NUMBER, tallyFigure } from '../report-parts';
import { periodNote } from './period-note';

/** A check dated ahead, or with no date, is among the youngest. */
const AGES = [
  ['Up to 30 days', sql`coalesce(age_days, 0) <= 30`],
  ['31 to 60 days', sql`age_days BETWEEN 31 AND 60`],
  ['61 to 90 days', sql`age_days BETWEEN 61 AND 90`],
  ['91 to 180 days', sql`age_days BETWEEN 91 AND 180`],
  ['Over 180 days', sql`age_days > 180`],
] as const;

export const OUTSTANDING_CHECKS: Report = {
  id: 'outstanding-checks',
  title: 'Outstanding Checks',
  description: 'The checks that were issued and not yet paid at the end of any day, with their ages.',
  group: 'issued',
  filters: { dates: { kind: 'as_of', label: 'As of' }, amount: 'amount_cents' },
  history: 'whole',
  columns: [
    ...ACCOUNT_COLUMNS,
    CHECK_NUMBER,
    { key: 'issue_date', label: 'Issue date', type: 'date' },
    { key: 'payee', label: 'Payee', type: 'text' },
    { key: 'age_days', label: 'Age in days', type: 'count' },
    { key: 'amount_cents', label: 'Amount', type: 'money', total: true },
  ],
  query: ({ accountIds, to }) => sql`
    SELECT account_names.*, check_id, serial, issue_date, payee, amount_cents, ${to}::date - issue_date AS age_days
    FROM ${outstandingChecks(accountIds, to)} outstanding JOIN ${ACCOUNT_NAMES} USING (account_id)`,
  sort: { keys: [...BY_ACCOUNT, 'serial'] },
  figures: () => AGES.map(([label, condition]) => tallyFigure(label, condition)),
  notes: async (scope) => [
    'A check counts from the day on which the bank received it, until its payment is final.',
    await periodNote(scope),
  ],
  empty: 'No check was outstanding on this day',
};
