import { bankDayOf } from '@/lib/bank/bank-day';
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
import { DECIDED_BY, DECIDERS, OUTCOME, OUTCOME_LABELS, POSTED_DATE } from './exception-parts';

const FAULTS = { serial: 'Check number', amount: 'Amount' };
const FAULT = sql`CASE WHEN misread THEN 'serial' ELSE 'amount' END`;

export const CORRECTIONS: Report = {
  id: 'corrections',
  title: 'Corrections',
  description: 'Check numbers and amounts that the bank misread, and whether it has put them right.',
  group: 'paid',
  filters: {
    dates: { kind: 'range', label: 'Posted', initial: 'this_month' },
    choices: [{ name: 'misread', label: 'Misread', options: FAULTS }],
  },
  history: { kind: 'exceptions', settledOn: 'closed_date' },
  columns: [
    POSTED_DATE,
    ...ACCOUNT_COLUMNS,
    { key: 'fault', label: 'Misread', type: 'text', labels: FAULTS },
    { key: 'read_serial', label: 'Number read', type: 'identifier' },
    CHECK_NUMBER,
    { key: 'outcome', label: 'Decision', type: 'text', labels: OUTCOME_LABELS },
    { key: 'corrected_by', label: 'Corrected by', type: 'text' },
    { key: 'done_date', label: 'Put right', type: 'date' },
    { key: 'issued_amount_cents', label: 'Issued amount', type: 'money' },
    { key: 'amount_cents', label: 'Amount read', type: 'money', total: true },
  ],
  query: (scope) => sql`
    SELECT exception.id AS exception_id, item_id, account_names.*, posted_date, exception.serial,
      ${FAULT} AS fault, CASE WHEN misread THEN read_serial ELSE exception.serial END AS read_serial,
      issued_amount_cents, exception.amount_cents, ${OUTCOME} AS outcome,
      coalesce((
        SELECT author_name FROM decisions WHERE exception_id = exception.id AND source = 'correction'
        ORDER BY id DESC LIMIT 1), ${DECIDED_BY}) AS corrected_by,
      ${bankDayOf(sql`correction_done_at`)} AS done_date, ${bankDayOf(sql`closed_at`)} AS closed_date
    FROM exceptions exception
    JOIN ${ACCOUNT_NAMES} USING (account_id)
    JOIN paid_items item ON item.id = item_id
    ${DECIDERS}
    WHERE ${inAccounts(sql`exception.account_id`, scope)} AND ${dateInPeriod(sql`posted_date`, scope)}
      AND (misread OR return_reason = 'encoding_error') AND ${isChosen(FAULT, scope.choices.misread)}`,
  sort: { keys: ['posted_date', 'item_id'] },
  figures: () => [
    tallyFigure('Waiting for the bank', sql`done_date IS NULL`),
    tallyFigure('Put right', sql`done_date IS NOT NULL`),
  ],
  empty: 'Nothing was corrected in this period',
  emptyIsDone: true,
};
