import { type Sql, sql } from '@/lib/db/sql';
import { ledgerLines } from '@/lib/ledger/ledger-lines';
import { DIFFERENCE_LABELS, LINE_LABELS } from '@/lib/ledger/line-kinds';
import type { Report, ReportScope } from '../report';
import { ACCOUNT_COLUMNS, ACCOUNT_NAMES, BY_ACCOUNT, CHECK_NUMBER, isChosen } from '../report-parts';
import { periodNote } from './period-note';

function query({ accountIds, from, to, choices }: ReportScope): Sql {
  const chosen =
    choices.line === 'differences'
      ? sql`kind = ANY (${Object.keys(DIFFERENCE_LABELS)}::text[])`
      : isChosen(sql`kind`, choices.line);
  return sql`
    SELECT account_names.*, serial, coalesce(serial, 0) AS serial_order, day, side, turn, kind AS line, effect_cents,
      known.id AS check_id, known.payee
    FROM ${ledgerLines(accountIds, from, to)} movement
    JOIN ${ACCOUNT_NAMES} USING (account_id)
    LEFT JOIN issued_checks known USING (account_id, serial)
    WHERE ${chosen}`;
}

export const RECONCILIATION_ITEMS: Report = {
  id: 'check-reconciliation-items',
  title: 'Check Reconciliation Items',
  description:
    'Each movement behind the Check Reconciliation Summary, and what it did to the outstanding total.',
  group: 'reconciliation',
  filters: {
    dates: { kind: 'range', label: 'Period', initial: 'this_month' },
    choices: [{ name: 'line', label: 'Line', options: { ...LINE_LABELS, differences: 'Every difference' } }],
  },
  history: 'whole',
  columns: [
    ...ACCOUNT_COLUMNS,
    CHECK_NUMBER,
    { key: 'day', label: 'Booked', type: 'date' },
    { key: 'line', label: 'Line', type: 'text', labels: LINE_LABELS },
    { key: 'payee', label: 'Payee', type: 'text' },
    { key: 'effect_cents', label: 'Amount', type: 'money', total: true },
  ],
  query,
  sort: { keys: [...BY_ACCOUNT, 'serial_order', 'day', 'side', 'turn', 'line'] },
  notes: async (scope) => [await periodNote(scope)],
  empty: 'Nothing moved the outstanding total in this period',
};
