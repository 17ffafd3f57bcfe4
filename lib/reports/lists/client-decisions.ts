import { sql } from '@/lib/db/sql';
import type { Report } from '../report';
import { dateInPeriod, inAccounts, isChosen, reportHref } from '../report-parts';
import { DECIDERS } from './exception-parts';

const OVERALL_SHARE = sql`100.0 * sum(by_client) / nullif(sum(exceptions), 0)`;

export const CLIENT_DECISIONS: Report = {
  id: 'client-decisions',
  title: 'Exceptions Decided by Clients',
  description:
    'The share of exceptions that each client decided itself, before the bank or the default had to.',
  group: 'bank',
  duty: 'view_bank',
  filters: {
    account: false,
    dates: { kind: 'range', label: 'Posted', initial: 'last_30_days' },
    choices: [{ name: 'kind', label: 'Kind', options: { check: 'Checks', ach: 'ACH' } }],
  },
  history: 'whole',
  columns: [
    {
      key: 'client_name',
      label: 'Client',
      type: 'text',
      link: ({ client_id }, { from, to, choices }) =>
        reportHref('exception-items', { clientId: client_id, from, to, kind: choices.kind }),
    },
    { key: 'exceptions', label: 'Needed a decision', type: 'count', total: true },
    { key: 'by_client', label: 'By the client', type: 'count', total: true },
    { key: 'by_bank', label: 'By the bank', type: 'count', total: true },
    { key: 'by_default', label: 'By default', type: 'count', total: true },
    { key: 'share', label: 'Client’s share', type: 'percent', total: OVERALL_SHARE },
  ],
  query: (scope) => sql`
    SELECT *, 100.0 * by_client / exceptions AS share FROM (
      SELECT clients.id AS client_id, clients.name AS client_name, count(*) AS exceptions,
        count(*) FILTER (WHERE NOT decider.is_bank) AS by_client,
        count(*) FILTER (WHERE decider.is_bank) AS by_bank,
        count(*) FILTER (WHERE exception.state = 'defaulted') AS by_default
      FROM exceptions exception
      JOIN paid_items item ON item.id = exception.item_id
      JOIN accounts ON accounts.id = exception.account_id
      JOIN clients ON clients.id = accounts.client_id
      ${DECIDERS}
      WHERE ${inAccounts(sql`exception.account_id`, scope)} AND ${dateInPeriod(sql`posted_date`, scope)}
        AND exception.closed_at IS NOT NULL AND exception.state <> 'resolved'
        AND ${isChosen(sql`exception.kind`, scope.choices.kind)}
      GROUP BY clients.id) counted`,
  sort: { keys: ['client_name', 'client_id'] },
  figures: () => [
    {
      label: 'Decided by clients',
      type: 'percent',
      value: OVERALL_SHARE,
      count: sql`coalesce(sum(by_client), 0)`,
    },
  ],
  notes: () => [
    'An exception counts once its cutoff has passed. One that a late issue resolved needed no decision.',
  ],
  empty: 'No exceptions reached their cutoff in this period',
};
