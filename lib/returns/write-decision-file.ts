import { fromUtcMidnight } from '@/lib/core/dates';
import { formatDecimal, toCents } from '@/lib/core/money';
import { type CsvRow, writeCsv } from '@/lib/formats/write-csv';
import type { Outcome } from './final-outcomes';
import type { Dispatch } from './keep-outgoing-file';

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
  'kind',
  'direction',
  'company_id',
];

function returnedIn(dispatch: Dispatch): string {
  return 'obstacle' in dispatch ? `by hand: ${dispatch.obstacle}` : dispatch.fileName;
}

function toRow(outcome: Outcome, dispatch: Dispatch | undefined): CsvRow {
  const { item, misread, returnReason, issuedAmountCents } = outcome;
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
    dispatch?.code ?? null,
    dispatch ? returnedIn(dispatch) : null,
    [misread && 'serial', wrongAmount && 'amount'].filter(Boolean).join(' '),
    outcome.readSerial?.toString() ?? null,
    wrongAmount && issuedAmountCents !== null ? formatDecimal(toCents(issuedAmountCents)) : null,
    outcome.decisions[0]?.authorName ?? null,
    outcome.deadline.toISOString(),
    outcome.kind,
    item.achEntry?.direction ?? 'debit',
    item.achEntry?.companyId ?? null,
  ];
}

/** Tells the core every outcome, and how each return goes back. */
export function writeDecisionFile(
  outcomes: readonly Outcome[],
  dispatches: readonly Dispatch[],
): AsyncGenerator<Uint8Array> {
  const byException = new Map(dispatches.map((dispatch) => [dispatch.exceptionId, dispatch]));
  return writeCsv(HEADER, [outcomes.map((outcome) => toRow(outcome, byException.get(outcome.id)))]);
}
