import { type Sql, sql } from '@/lib/db/sql';
import { LINE_LABELS } from '@/lib/ledger/line-kinds';
import { paymentBookings } from '@/lib/ledger/paid-checks';
import type { Report, ReportScope } from '../report';
import { ACCOUNT_COLUMNS, ACCOUNT_NAMES, BY_ACCOUNT, dateInPeriod, tallyFigure } from '../report-parts';
import { periodNote } from './period-note';

function query(scope: ReportScope): Sql {
  return sql`
    SELECT account_names.*, item_id, serial, coalesce(serial, 0) AS serial_order, posted_date, day, reference,
      CASE payments WHEN 1 THEN 'paid' ELSE 'payment_reversed' END AS line, payments * amount_cents AS amount_cents
    FROM ${paymentBookings(scope.accountIds)} booking JOIN ${ACCOUNT_NAMES} USING (account_id)
    WHERE ${dateInPeriod(sql`day`, scope)}`;
}

export const PARTIAL_RECONCILIATION: Report = {
  id: 'partial-reconciliation',
  title: 'Partial Reconciliation',
  description: 'The checks paid in a period, in number order, for accounts that send no issues.',
  group: 'reconciliation',
  filters: { dates: { kind: 'range', label: 'Period', initial: 'this_month' } },
  history: 'whole',
  columns: [
    ...ACCOUNT_COLUMNS,
    { key: 'serial', label: 'Check number', type: 'identifier' },
    { key: 'posted_date', label: 'Posted', type: 'date' },
    { key: 'day', label: 'Booked', type: 'date' },
    { key: 'line', label: 'Line', type: 'text', labels: LINE_LABELS },
    { key: 'reference', label: 'Reference', type: 'identifier' },
    { key: 'amount_cents', label: 'Amount', type: 'money', total: true },
  ],
  query,
  sort: { keys: [...BY_ACCOUNT, 'serial_order', 'item_id', 'day'] },
  figures: () =>
    (['paid', 'payment_reversed'] as const).map((line) =>
      tallyFigure(LINE_LABELS[line], sql`line = ${line}`),
    ),
  notes: async (scope) => [await periodNote(scope)],
  empty: 'No check was paid in this period',
};
