import { sql } from '@/lib/db/sql';
import type { Report } from '../report';
import {
  ACCOUNT_COLUMNS,
  ACCOUNT_NAMES,
  CHECK_NUMBER,
  dateInPeriod,
  inAccounts,
  isChosen,
  tallyFigure,
} from '../report-parts';
import { OUTCOME, OUTCOME_LABELS, POSTED_DATE } from './exception-parts';

const RESULTS = { match: 'Match', mismatch: 'Mismatch', unreadable: 'Unreadable' };

export const PAYEE_MATCH: Report = {
  id: 'payee-match',
  title: 'Payee Match',
  description: 'The payee as issued beside the payee as presented, for every check that was compared.',
  group: 'paid',
  filters: {
    dates: { kind: 'range', label: 'Posted', initial: 'this_month' },
    amount: 'amount_cents',
    choices: [{ name: 'result', label: 'Result', options: RESULTS }],
  },
  history: { kind: 'checks', settledOn: 'settled_date' },
  columns: [
    POSTED_DATE,
    ...ACCOUNT_COLUMNS,
    CHECK_NUMBER,
    { key: 'issued_payee', label: 'Payee issued', type: 'text' },
    { key: 'presented_payee', label: 'Payee presented', type: 'text' },
    { key: 'result', label: 'Result', type: 'text', labels: RESULTS },
    { key: 'outcome', label: 'Outcome', type: 'text', labels: { ...OUTCOME_LABELS, matched: 'Paid' } },
    { key: 'amount_cents', label: 'Amount', type: 'money', total: true },
  ],
  // An item that is neither matched nor an exception is still with the reader, or with the bank's reviewer.
  query: (scope) => sql`
    SELECT item.id AS item_id, exception.id AS exception_id, known.id AS check_id, account_names.*,
      posted_date, item.serial, item.amount_cents, payee_result AS result, item.payee AS presented_payee,
      coalesce(exception.issued_payee, known.payee) AS issued_payee, coalesce(${OUTCOME}, 'matched') AS outcome,
      CASE WHEN exception.id IS NULL OR exception.closed_at IS NOT NULL THEN posted_date END AS settled_date
    FROM paid_items item
    JOIN ${ACCOUNT_NAMES} USING (account_id)
    LEFT JOIN exceptions exception ON exception.item_id = item.id
    LEFT JOIN issued_checks known ON known.account_id = item.account_id AND known.serial = item.serial
    WHERE ${inAccounts(sql`item.account_id`, scope)} AND ${dateInPeriod(sql`posted_date`, scope)}
      AND payee_result IS NOT NULL AND (disposition = 'matched' OR exception.id IS NOT NULL)
      AND ${isChosen(sql`payee_result`, scope.choices.result)}`,
  sort: { keys: ['posted_date', 'item_id'] },
  figures: () =>
    Object.entries(RESULTS).map(([result, label]) => tallyFigure(label, isChosen(sql`result`, result))),
  empty: 'No payees were compared in this period',
};
