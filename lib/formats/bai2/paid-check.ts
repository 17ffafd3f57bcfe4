import { LIMITS } from '@/lib/core/limits';
import type { PresentedItem, StatementTransaction } from '@/lib/formats/presented/item';
import { toReference } from '@/lib/formats/presented/reference';
import { Failure } from '@/lib/formats/values/failure';
import { parseSerial } from '@/lib/formats/values/identifiers';
import { DOLLARS, type Group } from './group';
import { BadField } from './values';

/** A bank that puts its own ID in the customer reference labels the number in the text. */
const LABELLED_SERIAL = /(?:^|, *)(?:CHKN|Check Serial Number) *: *(\d+) *(?:,|$)/im;
/** Text that says nothing else, like `CHECK # 1042`. A number in a longer sentence could be any check's. */
const ONLY_A_SERIAL = /^(?:CHECK|CHK|CK)(?: PAID)?(?: NO\.?| NUMBER)?[ #:]*(\d+)$/i;

/** The bank reference is never taken: it is a number too, and could match some other check. */
export function findSerial({
  customerReference,
  text,
}: Pick<StatementTransaction, 'customerReference' | 'text'>): string | null {
  const candidates = [
    LABELLED_SERIAL.exec(text ?? '')?.[1],
    customerReference,
    ONLY_A_SERIAL.exec(text ?? '')?.[1],
  ];
  for (const candidate of candidates) {
    const serial = parseSerial(candidate ?? '');
    if (!(serial instanceof Failure)) return serial;
  }
  return null;
}

/**
 * Why a paid check in a report is not to be matched, or null if it is. A check that another file repeats
 * is known again only by its bank reference; without one, it would be taken for a duplicate and returned.
 */
export function findReasonToHold(transaction: StatementTransaction, group: Group): string | null {
  if (transaction.currency !== DOLLARS) {
    return 'The paid checks of this account were not matched, since it is not in US dollars.';
  }
  if (!group.isFinal && !group.isPriorDay) {
    return "The paid checks of this account were not matched, since an intraday report is provisional. Load the day's final report.";
  }
  const isRepeated = !group.isFinal || group.status === 'correction';
  return isRepeated && toReference(transaction.bankReference) === null
    ? 'Paid checks without a bank reference were not matched in this account, since another report covers the same day. Check that the final, ordinary report has them.'
    : null;
}

export function toPresentedItem(transaction: StatementTransaction): PresentedItem {
  const { line, account, amountCents, asOfDate } = transaction;
  const reference = toReference(transaction.bankReference);
  if (reference !== null && reference.length > LIMITS.referenceCharacters) {
    const expectation = `A check's bank reference is at most ${LIMITS.referenceCharacters} characters.`;
    throw new BadField('too_long', 'bankReferenceNumber', reference, expectation);
  }
  const serial = findSerial(transaction);
  // The text is the bank's description, such as "Check Paid", and no reading of the payee line.
  return { line, account, serial, amountCents, postedDate: asOfDate, reference, payee: null };
}
