import { bankDayOf } from '@/lib/bank/bank-day';
import { Prisma } from '@/lib/db/generated/client';
import { type Sql, sql } from '@/lib/db/sql';
import type { Report, ReportColumn, ReportScope } from '../report';
import { dateInPeriod, inAccounts, instantInPeriod } from '../report-parts';
import { registerActivity } from './register-activity';

const MEASURES = {
  check_accounts: 'Check accounts',
  payee_accounts: 'Payee accounts',
  ach_accounts: 'ACH accounts',
  issue_files: 'Issue files',
  checks_issued: 'Checks issued',
  checks_presented: 'Checks presented',
  payees_compared: 'Payees compared',
  ach_entries: 'ACH entries',
  exceptions: 'Exceptions',
  returns: 'Returns',
  teller_inquiries: 'Teller inquiries',
};

const CLIENT_OF_ACCOUNT = sql`JOIN (SELECT id AS account_id, client_id FROM accounts) owners USING (account_id)`;

function accountsOpen(scope: ReportScope): Sql {
  return sql`(
    SELECT client_id, count(*) FILTER (WHERE check_service <> 'off') AS check_accounts,
      count(*) FILTER (WHERE check_service = 'payee') AS payee_accounts,
      count(*) FILTER (WHERE ach_service) AS ach_accounts
    FROM accounts
    WHERE ${inAccounts(sql`id`, scope)} AND ${bankDayOf(sql`created_at`)} <= ${scope.to}::date
      AND (${bankDayOf(sql`closed_at`)} < ${scope.from}::date) IS NOT TRUE
    GROUP BY client_id)`;
}

function filesLoaded(scope: ReportScope): Sql {
  return sql`(
    SELECT client_id, count(*) AS issue_files FROM issue_files
    WHERE status IN ('processed', 'processed_with_exceptions') AND ${instantInPeriod(sql`processed_at`, scope)}
      AND id IN (SELECT file_id FROM issue_file_accounts WHERE ${inAccounts(sql`account_id`, scope)})
    GROUP BY client_id)`;
}

function checksIssued(scope: ReportScope): Sql {
  return sql`(
    SELECT client_id, count(*) AS checks_issued FROM ${registerActivity(scope)} ${CLIENT_OF_ACCOUNT}
    WHERE type = 'issue' AND status = 'applied' GROUP BY client_id)`;
}

function itemsScreened(scope: ReportScope): Sql {
  return sql`(
    SELECT client_id, count(*) FILTER (WHERE kind = 'check') AS checks_presented,
      count(payee_result) AS payees_compared, count(*) FILTER (WHERE kind = 'ach') AS ach_entries,
      count(*) FILTER (WHERE EXISTS (SELECT FROM exceptions WHERE item_id = item.id)) AS exceptions,
      count(*) FILTER (WHERE disposition = 'returned') AS returns
    FROM paid_items item ${CLIENT_OF_ACCOUNT}
    WHERE ${inAccounts(sql`account_id`, scope)} AND ${dateInPeriod(sql`posted_date`, scope)}
      AND disposition IN ('matched', 'paid', 'pending', 'returned')
    GROUP BY client_id)`;
}

function inquiriesMade(scope: ReportScope): Sql {
  return sql`(
    SELECT client_id, count(*) AS teller_inquiries FROM teller_inquiries ${CLIENT_OF_ACCOUNT}
    WHERE ${inAccounts(sql`account_id`, scope)} AND ${instantInPeriod(sql`at`, scope)} GROUP BY client_id)`;
}

export const CLIENT_USAGE: Report = {
  id: 'client-usage',
  title: 'Usage by Client',
  description: 'What each client used of the service, for billing.',
  group: 'bank',
  duty: 'view_bank',
  filters: { account: false, dates: { kind: 'range', label: 'Period', initial: 'last_month' } },
  history: 'whole',
  columns: [
    {
      key: 'client_name',
      label: 'Client',
      type: 'text',
      link: ({ client_id }) => (client_id ? `/clients/${client_id}` : null),
    },
    ...Object.entries(MEASURES).map(([key, label]): ReportColumn => ({
      key,
      label,
      type: 'count',
      total: true,
    })),
  ],
  query: (scope) => sql`
    SELECT client_id, name AS client_name,
      ${Prisma.raw(
        Object.keys(MEASURES)
          .map((key) => `coalesce(${key}, 0) AS ${key}`)
          .join(),
      )}
    FROM ${accountsOpen(scope)} services
    FULL JOIN ${filesLoaded(scope)} files USING (client_id)
    FULL JOIN ${checksIssued(scope)} issues USING (client_id)
    FULL JOIN ${itemsScreened(scope)} items USING (client_id)
    FULL JOIN ${inquiriesMade(scope)} inquiries USING (client_id)
    JOIN clients ON clients.id = client_id`,
  sort: { keys: ['client_name', 'client_id'] },
  notes: () => [
    'An account counts if it was open on any day of the period, under the services that it has now.',
    'Items count by their posted date. Repeats, items without the service, and files that were rejected or backed out do not count.',
  ],
  empty: 'No client had an account in this period',
};
