import type { StatementBalance, StatementHeading } from '@/lib/formats/presented/item';
import type { FieldCursor } from './field-cursor';
import { type Group, readCurrency } from './group';
import { ACCOUNT_IDENTIFIER } from './records';
import { isStatusCode, isTypeCode } from './type-codes';
import { readAccount, readItemCount, readSignedAmount, readTypeCode } from './values';

export interface Account {
  heading: StatementHeading;
  balances: StatementBalance[];
}

/** Before a continuation, some senders leave off the funds type, and of a balance the item count too. */
function readSummary(cursor: FieldCursor, typeCode: string, heading: StatementHeading): StatementBalance {
  const isCutShort = (): boolean => isTypeCode(cursor.peekContinuation() ?? '');
  const amountCents = readSignedAmount(cursor.next());
  const itemCount = isStatusCode(typeCode) && isCutShort() ? null : readItemCount(cursor.next());
  if (!isCutShort()) cursor.nextFundsType();
  return { ...heading, typeCode, amountCents, itemCount };
}

export function readAccountIdentifier(cursor: FieldCursor, group: Group): Account {
  const { customerAccountNumber, currencyCode } = cursor.read(ACCOUNT_IDENTIFIER.fields);
  const heading = {
    account: readAccount(customerAccountNumber),
    asOfDate: group.asOfDate,
    asOfTime: group.asOfTime,
    isFinal: group.isFinal,
    isPriorDay: group.isPriorDay,
    isCorrection: group.status === 'correction',
    currency: readCurrency(currencyCode, group.currency),
  };
  const balances: StatementBalance[] = [];
  while (!cursor.isDone) {
    // Blanks where a type code is due are an empty summary, or a comma too many.
    const typeCode = cursor.next();
    if (typeCode !== '') balances.push(readSummary(cursor, readTypeCode(typeCode), heading));
  }
  return { heading, balances };
}
