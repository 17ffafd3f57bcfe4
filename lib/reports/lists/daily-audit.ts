import { sql } from '@/lib/db/sql';
import type { Report } from '../report';
import { ACCOUNT_COLUMNS, CHECK_NUMBER, isChosen } from '../report-parts';
import {
  ACTIVITY_FIGURES,
  ACTIVITY_LABELS,
  ACTIVITY_STATUS_LABELS,
  AS_RECORDED,
  registerActivity,
} from './register-activity';

export const DAILY_AUDIT: Report = {
  id: 'daily-audit',
  title: 'Daily Audit Listing',
  description: 'One day’s issues and cancels, file by file, with the changes made by hand.',
  group: 'issued',
  filters: {
    dates: { kind: 'day', label: 'Day' },
    choices: [{ name: 'source', label: 'Source', options: { file: 'Files', hand: 'By hand' } }],
  },
  history: { kind: 'activity', settledOn: 'reported_date' },
  columns: [
    {
      key: 'source',
      label: 'Source',
      type: 'text',
      link: ({ file_id }) => (file_id ? `/issue-files/${file_id}` : null),
    },
    { key: 'at', label: 'Recorded', type: 'instant' },
    { key: 'author_name', label: 'By', type: 'text' },
    ...ACCOUNT_COLUMNS,
    { key: 'type', label: 'Type', type: 'text', labels: ACTIVITY_LABELS },
    CHECK_NUMBER,
    { key: 'issue_date', label: 'Issue date', type: 'date' },
    { key: 'payee', label: 'Payee', type: 'text' },
    { key: 'status', label: 'Status', type: 'text', labels: ACTIVITY_STATUS_LABELS },
    { key: 'amount_cents', label: 'Amount', type: 'money' },
  ],
  query: (scope) => sql`
    SELECT * FROM ${registerActivity(scope)}
    WHERE ${isChosen(sql`CASE WHEN file_id IS NULL THEN 'hand' ELSE 'file' END`, scope.choices.source)}`,
  sort: { keys: AS_RECORDED },
  figures: () => ACTIVITY_FIGURES,
  empty: 'Nothing was issued or cancelled on this day',
};
