import type { StatementHeading, StatementTransaction } from '@/lib/formats/presented/item';
import type { FieldCursor } from './field-cursor';
import { TRANSACTION_DETAIL } from './records';
import { directionOf } from './type-codes';
import { BadField, readItemAmount, readTypeCode } from './values';

/** A message has no amount. A paid check must: it cannot be matched without one. */
export function readTransactionDetail(
  cursor: FieldCursor,
  place: StatementHeading & { line: number },
  paidCheckCodes: ReadonlySet<string>,
): StatementTransaction {
  const detail = cursor.read(TRANSACTION_DETAIL.fields);
  const typeCode = readTypeCode(detail.typeCode);
  const amountCents = readItemAmount(detail.amount);
  if (amountCents === null && paidCheckCodes.has(typeCode)) {
    throw new BadField('missing_amount', 'amount', '', 'A paid check must have an amount.');
  }
  return {
    ...place,
    typeCode,
    direction: directionOf(typeCode),
    amountCents: amountCents ?? 0,
    bankReference: detail.bankReferenceNumber || null,
    customerReference: detail.customerReferenceNumber || null,
    text: cursor.readText(),
  };
}
