import { sql } from '@/lib/db/sql';
import { outstandingChecks } from '@/lib/ledger/register-as-of';
import type { Report } from '../report';
import { ACCOUNT_COLUMNS, ACCOUNT_NAMES, BY_ACCOUNT, CHECK_NUMBER } from '../report-parts';

export const STALE_CHECKS: Report = {
  id: 'stale-dated-checks',
  title: 'Stale Dated Checks',
  description:
    'Outstanding checks that are past their account’s limit, and would be exceptions if presented.',
  group: 'issued',
  filters: { dates: { kind: 'as_of', label: 'As of' }, amount: 'amount_cents' },
  history: { kind: 'checks', issuedOn: 'issue_date' },
  columns: [
    CHECK_NUMBER,
    ...ACCOUNT_COLUMNS,
    { key: 'payee', label: 'Payee', type: 'text' },
    { key: 'issue_date', label: 'Issue date', type: 'date' },
    { key: 'stale_date', label: 'Stale from', type: 'date' },
    { key: 'age_days', label: 'Days old', type: 'count' },
    { key: 'amount_cents', label: 'Amount', type: 'money', total: true },
  ],
  query: ({ accountIds, to }) => sql`
    SELECT *, issue_date + stale_after_days + 1 AS stale_date, ${to}::date - issue_date AS age_days
    FROM ${outstandingChecks(accountIds, to)} outstanding
    JOIN ${ACCOUNT_NAMES} USING (account_id)
    JOIN (SELECT id AS account_id, stale_after_days FROM accounts) limits USING (account_id)
    WHERE ${to}::date - issue_date > stale_after_days`,
  sort: { keys: [...BY_ACCOUNT, 'serial'] },
  empty: 'No outstanding check is stale',
  emptyIsDone: true,
};
