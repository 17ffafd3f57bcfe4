import { sql } from '@/lib/db/sql';
import type { Report } from '../report';
import { CHECK_NUMBER, isChosen } from '../report-parts';
import {
  ACTIVITY_FIGURES,
  ACTIVITY_LABELS,
  ACTIVITY_STATUS_LABELS,
  AS_RECORDED,
  registerActivity,
} from './register-activity';

const { issue, void: voided, stop } = ACTIVITY_LABELS;

export const ISSUE_ACTIVITY: Report = {
  id: 'issue-activity',
  title: 'Issue Activity',
  description: 'Every issue, void and stop, by the day that it reached the bank.',
  group: 'issued',
  filters: {
    dates: { kind: 'range', label: 'Reported', initial: 'this_month' },
    amount: 'amount_cents',
    choices: [{ name: 'type', label: 'Type', options: { issue, void: voided, stop } }],
  },
  history: { kind: 'activity', settledOn: 'reported_date' },
  // Clients' import maps expect these columns, in this order.
  columns: [
    { key: 'account', label: 'Account Number', type: 'account' },
    { key: 'account_nickname', label: 'Account Name', type: 'text' },
    { key: 'type', label: 'Type', type: 'text', labels: ACTIVITY_LABELS },
    { ...CHECK_NUMBER, label: 'Check Number' },
    { key: 'reported_date', label: 'Issue/Void Date', type: 'date' },
    { key: 'amount_cents', label: 'Amount', type: 'money' },
    { key: 'status', label: 'Status', type: 'text', labels: ACTIVITY_STATUS_LABELS },
    { key: 'payee', label: 'Payee', type: 'text' },
    { key: 'client_name', label: 'Client', type: 'text', bankOnly: true },
  ],
  query: (scope) => sql`
    SELECT * FROM ${registerActivity(scope)}
    WHERE type IN ('issue', 'void', 'stop') AND ${isChosen(sql`type`, scope.choices.type)}`,
  sort: { keys: AS_RECORDED },
  figures: () => ACTIVITY_FIGURES,
  empty: 'No issues or voids were reported in this period',
};
