import { sql } from '@/lib/db/sql';
import type { Report } from '../report';
import { ACCOUNT_COLUMNS, ACCOUNT_NAMES, BY_ACCOUNT, isChosen, tallyFigure } from '../report-parts';
import { closedDays, DAY_ENTRIES, ENTRY_KINDS, FEED_NOTE } from './feed-parts';

export const STATEMENT_TRANSACTIONS: Report = {
  id: 'statement-transactions',
  title: 'Statement Transactions',
  description: 'The credits and debits that the bank posted.',
  group: 'reconciliation',
  unlisted: true,
  filters: {
    dates: { kind: 'range', label: 'Posted', initial: 'this_month' },
    amount: 'amount_cents',
    choices: [
      { name: 'direction', label: 'Direction', options: { credit: 'Credits', debit: 'Debits' } },
      { name: 'kind', label: 'Kind', options: ENTRY_KINDS },
    ],
  },
  history: 'whole',
  columns: [
    ...ACCOUNT_COLUMNS,
    { key: 'as_of_date', label: 'Posted', type: 'date' },
    { key: 'kind', label: 'Kind', type: 'text', labels: ENTRY_KINDS },
    { key: 'bank_reference', label: 'Bank reference', type: 'identifier' },
    { key: 'customer_reference', label: 'Your reference', type: 'identifier' },
    { key: 'description', label: 'Description', type: 'text' },
    { key: 'amount_cents', label: 'Amount', type: 'money' },
  ],
  query: (scope) => sql`
    SELECT account_names.*, as_of_date, entries.id, kind, is_credit, bank_reference, customer_reference,
      replace(text, chr(10), ' ') AS description, amount_cents
    FROM ${closedDays(scope)} JOIN ${ACCOUNT_NAMES} USING (account_id), LATERAL ${DAY_ENTRIES}
    WHERE ${isChosen(sql`kind`, scope.choices.kind)}
      AND ${isChosen(sql`CASE is_credit WHEN true THEN 'credit' WHEN false THEN 'debit' END`, scope.choices.direction)}`,
  sort: { keys: [...BY_ACCOUNT, 'as_of_date', 'id'] },
  figures: () => [tallyFigure('Credits', sql`is_credit`), tallyFigure('Debits', sql`NOT is_credit`)],
  notes: () => [FEED_NOTE],
  empty: 'The bank has reported no transactions on these dates',
};
