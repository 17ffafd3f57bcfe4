import { sql } from '@/lib/db/sql';
import type { Report } from '../report';
import {
  ACCOUNT_COLUMNS,
  ACCOUNT_NAMES,
  BY_ACCOUNT,
  CHECK_NUMBER,
  dateInPeriod,
  inAccounts,
  isChosen,
  tallyFigure,
} from '../report-parts';

const STATES = { void: 'Void', stopped: 'Stopped' };

export const STOPS_AND_VOIDS: Report = {
  id: 'stops-and-voids',
  title: 'Stops and Voids',
  description: 'Checks that are void or stopped, and whether any was presented all the same.',
  group: 'issued',
  filters: {
    dates: { kind: 'range', label: 'Voided or stopped', initial: 'this_month' },
    amount: 'amount_cents',
    choices: [{ name: 'state', label: 'Status', options: STATES }],
  },
  history: { kind: 'checks', settledOn: 'settled_date' },
  columns: [
    CHECK_NUMBER,
    ...ACCOUNT_COLUMNS,
    { key: 'state', label: 'Status', type: 'text', labels: STATES },
    { key: 'void_date', label: 'Voided or stopped', type: 'date' },
    { key: 'issue_date', label: 'Issue date', type: 'date' },
    { key: 'payee', label: 'Payee', type: 'text' },
    {
      key: 'presented',
      label: 'Presented',
      type: 'text',
      labels: { paid: 'Paid', waiting: 'Awaiting its outcome', returned: 'Returned' },
    },
    { key: 'amount_cents', label: 'Amount', type: 'money', total: true },
  ],
  query: (scope) => sql`
    SELECT *, id AS check_id,
      CASE presence WHEN 'none' THEN void_date WHEN 'paid' THEN paid_date END AS settled_date,
      CASE WHEN presence <> 'none' THEN presence::text WHEN EXISTS (
        SELECT FROM paid_items item
        WHERE item.account_id = known.account_id AND item.serial = known.serial AND disposition = 'returned'
      ) THEN 'returned' END AS presented
    FROM issued_checks known JOIN ${ACCOUNT_NAMES} USING (account_id)
    WHERE ${inAccounts(sql`account_id`, scope)} AND state IN ('void', 'stopped')
      AND ${dateInPeriod(sql`void_date`, scope)} AND ${isChosen(sql`state`, scope.choices.state)}`,
  sort: { keys: [...BY_ACCOUNT, 'serial'] },
  figures: () => [tallyFigure('Void', sql`state = 'void'`), tallyFigure('Stopped', sql`state = 'stopped'`)],
  notes: () => ['A stop here is a record for matching. It places no stop payment with the bank.'],
  empty: 'No checks were voided or stopped in this period',
};
