import { fromUtcMidnight } from '@/lib/core/dates';
import { formatDecimal, toCents } from '@/lib/core/money';
import { type CsvRow, writeCsv } from '@/lib/formats/write-csv';
import { X9_RETURN_CODES } from '@/lib/formats/x9/return-reasons';
import { type Outcome, toReturnItem } from './final-outcomes';

const HEADER = [
  'account',
  'check_number',
  'amount',
  'posted_date',
  'reference',
  'decision',
  'outcome',
  'return_reason',
  'return_code',
  'returned_in',
  'correction',
  'read_check_number',
  'issued_amount',
  'decided_by',
  'deadline',
];

function toRow(outcome: Outcome, returnedIn: string | undefined): CsvRow {
  const { item, misread, returnReason, issuedAmountCents } = outcome;
  const returned = toReturnItem(outcome);
  const wrongAmount = returnReason === 'encoding_error';
  return [
    outcome.account.number,
    item.serial?.toString() ?? null,
    formatDecimal(toCents(item.amountCents)),
    fromUtcMidnight(item.postedDate),
    item.reference,
    outcome.decision,
    outcome.state,
    returnReason,
    returned && X9_RETURN_CODES[returned.reason],
    returnedIn ?? null,
    [misread && 'serial', wrongAmount && 'amount'].filter(Boolean).join(' '),
    outcome.readSerial?.toString() ?? null,
    wrongAmount && issuedAmountCents !== null ? formatDecimal(toCents(issuedAmountCents)) : null,
    outcome.decisions[0]?.authorName ?? null,
    outcome.deadline.toISOString(),
  ];
}

/** Tells the core every outcome. `returnedIn` says, by exception, how each return goes back. */
export function writeDecisionFile(
  outcomes: readonly Outcome[],
  returnedIn: ReadonlyMap<string, string>,
): AsyncGenerator<Uint8Array> {
  return writeCsv(HEADER, [outcomes.map((outcome) => toRow(outcome, returnedIn.get(outcome.id)))]);
}
