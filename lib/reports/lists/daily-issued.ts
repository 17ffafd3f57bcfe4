import { sql } from '@/lib/db/sql';
import type { Report } from '../report';
import { ACCOUNT_COLUMNS, BY_ACCOUNT, reportHref } from '../report-parts';
import { registerActivity } from './register-activity';

export const DAILY_ISSUED: Report = {
  id: 'daily-checks-issued',
  title: 'Daily Checks Issued Summary',
  description: 'How many checks were issued and cancelled on each day, and for how much.',
  group: 'issued',
  filters: { dates: { kind: 'range', label: 'Reported', initial: 'this_month' } },
  history: { kind: 'activity', settledOn: 'reported_date' },
  columns: [
    {
      key: 'reported_date',
      label: 'Reported',
      type: 'date',
      link: (row) => reportHref('daily-audit', { date: row.reported_date, accountId: row.account_id }),
    },
    ...ACCOUNT_COLUMNS,
    { key: 'issued_count', label: 'Issued', type: 'count', total: true },
    { key: 'issued_cents', label: 'Issued amount', type: 'money', total: true },
    { key: 'cancelled_count', label: 'Voids and stops', type: 'count', total: true },
    { key: 'cancelled_cents', label: 'Void and stop amount', type: 'money', total: true },
  ],
  query: (scope) => sql`
    SELECT reported_date, account_id, client_name, account_nickname, account,
      count(*) FILTER (WHERE type = 'issue') AS issued_count,
      coalesce(sum(amount_cents) FILTER (WHERE type = 'issue'), 0) AS issued_cents,
      count(*) FILTER (WHERE type <> 'issue') AS cancelled_count,
      coalesce(sum(amount_cents) FILTER (WHERE type <> 'issue'), 0) AS cancelled_cents
    FROM ${registerActivity(scope)}
    WHERE status = 'applied' AND type IN ('issue', 'void', 'stop')
    GROUP BY reported_date, account_id, client_name, account_nickname, account`,
  sort: { keys: ['reported_date', ...BY_ACCOUNT] },
  notes: () => [
    'A check counts on the day that it reached the bank. Rows that were skipped or backed out do not count.',
  ],
  empty: 'No checks were issued in this period',
};
