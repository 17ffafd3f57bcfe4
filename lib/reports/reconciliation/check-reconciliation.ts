import { addDays } from '@/lib/core/dates';
import { type Sql, sql } from '@/lib/db/sql';
import { ledgerLines } from '@/lib/ledger/ledger-lines';
import { DIFFERENCE_LABELS, LINE_LABELS } from '@/lib/ledger/line-kinds';
import { outstandingChecks } from '@/lib/ledger/register-as-of';
import type { Report, ReportFigure, ReportScope } from '../report';
import { ACCOUNT_COLUMNS, ACCOUNT_NAMES, BY_ACCOUNT, reportHref } from '../report-parts';
import { periodNote } from './period-note';

const LABELS = {
  opening: 'Opening outstanding',
  ...LINE_LABELS,
  unexplained: 'Out of balance: tell the bank',
  closing: 'Closing outstanding',
};
const ALWAYS_SHOWN = ['opening', 'issued', 'paid', 'voided', 'stopped', 'closing'];

function itemsBehind(line: string, scope: ReportScope, accountId = scope.accountId): string {
  const { from, to, clientId } = scope;
  if (line !== 'opening' && line !== 'closing')
    return reportHref('check-reconciliation-items', { clientId, accountId, from, to, line });
  return reportHref('outstanding-checks', {
    clientId,
    accountId,
    date: line === 'opening' ? addDays(from, -1) : to,
  });
}

/** The two balances and the movements are each read by themselves. Were they ever to disagree, it would show. */
function query({ accountIds, from, to }: ReportScope): Sql {
  return sql`
    WITH items AS (
      SELECT account_id, 'opening' AS line, amount_cents FROM ${outstandingChecks(accountIds, addDays(from, -1))} opening
      UNION ALL SELECT account_id, kind, effect_cents FROM ${ledgerLines(accountIds, from, to)} movement
      UNION ALL SELECT account_id, 'closing', amount_cents FROM ${outstandingChecks(accountIds, to)} closing
    ), sums AS (
      SELECT account_id, line, count(*) AS item_count, sum(amount_cents) AS amount_cents FROM items GROUP BY account_id, line
    ), gaps AS (
      SELECT account_id, sum(CASE line WHEN 'closing' THEN amount_cents ELSE -amount_cents END) AS gap_cents
      FROM sums GROUP BY account_id)
    SELECT account_names.*, line, place, coalesce(item_count, 0) AS item_count,
      CASE line WHEN 'unexplained' THEN gap_cents ELSE coalesce(amount_cents, 0) END AS amount_cents
    FROM gaps JOIN ${ACCOUNT_NAMES} USING (account_id)
    CROSS JOIN unnest(${Object.keys(LABELS)}::text[]) WITH ORDINALITY AS lines (line, place)
    LEFT JOIN sums USING (account_id, line)
    WHERE line = ANY (${ALWAYS_SHOWN}::text[]) OR item_count > 0 OR line = 'unexplained' AND gap_cents <> 0`;
}

function figure(label: string, lines: string[], href: string): ReportFigure {
  const chosen = sql`FILTER (WHERE line = ANY (${lines}::text[]))`;
  return {
    label,
    type: 'money',
    value: sql`coalesce(sum(amount_cents) ${chosen}, 0)`,
    count: sql`coalesce(sum(item_count) ${chosen}, 0)`,
    href,
  };
}

export const CHECK_RECONCILIATION: Report = {
  id: 'check-reconciliation',
  title: 'Check Reconciliation Summary',
  description:
    'From the checks outstanding when a period began to those outstanding when it ended, to the cent.',
  group: 'reconciliation',
  filters: { dates: { kind: 'range', label: 'Period', initial: 'this_month' } },
  history: 'whole',
  columns: [
    ...ACCOUNT_COLUMNS,
    { key: 'line', label: 'Line', type: 'text', labels: LABELS },
    { key: 'item_count', label: 'Items', type: 'count' },
    {
      key: 'amount_cents',
      label: 'Amount',
      type: 'money',
      link: ({ line, item_count, account_id }, scope) =>
        line && item_count !== '0' ? itemsBehind(line, scope, account_id ?? undefined) : null,
    },
  ],
  query,
  sort: { keys: [...BY_ACCOUNT, 'place'] },
  figures: (scope) => [
    ...(['opening', 'issued', 'paid', 'voided', 'stopped'] as const).map((line) =>
      figure(LABELS[line], [line], itemsBehind(line, scope)),
    ),
    figure('Explained differences', Object.keys(DIFFERENCE_LABELS), itemsBehind('differences', scope)),
    figure(LABELS.closing, ['closing'], itemsBehind('closing', scope)),
  ],
  notes: async (scope) => [await periodNote(scope)],
  empty: 'No check was outstanding, issued or paid in this period',
};
