import { UnwritableValue, widthOf, writeRecord } from '@/lib/formats/fixed-record';
import { writeDate } from './dates';
import type { OutgoingRecord } from './encode-record';
import { RETURN, RETURN_ADDENDUM_A, RETURN_ADDENDUM_B, RETURN_ADDENDUM_D } from './item-records';
import { writeMicr } from './micr';
import type { X9Origin } from './origin';
import type { ReturnItem, X9FileOptions } from './outgoing';
import { X9_RETURN_CODES } from './return-reasons';
import { type ItemStream, writeFile } from './write-file';
import { documentationTypeOf, writeImages } from './write-images';

type PayorBank = Pick<X9FileOptions, 'originRouting' | 'originName' | 'businessDate'>;

const PAYOR_BANK_ROLE = '3';
const ANY_ROUTING = '0';

/** An item from a posting file has only its numbers, from which a MICR line can be made again. */
function originOf(item: ReturnItem, bank: PayorBank): Omit<X9Origin, 'sendingRouting'> {
  return (
    item.x9 ?? {
      ...writeMicr(item),
      bundleDate: item.postedDate,
      externalProcessingCode: '',
      payorRouting: bank.originRouting,
      depositEndorsements: [],
      laterEndorsements: [],
    }
  );
}

/** The sender finds its item by the number that it gave. A core's reference may be no such number. */
function sequenceNumberOf({ x9, reference }: ReturnItem, position: number): string {
  const fits = reference !== null && reference.length <= widthOf(RETURN.fields.itemSequenceNumber);
  return fits && (x9 || /^\d+$/.test(reference)) ? reference : String(position);
}

function writeReturn(item: ReturnItem, position: number, bank: PayorBank): OutgoingRecord[] {
  const origin = originOf(item, bank);
  const itemSequenceNumber = sequenceNumberOf(item, position);
  const returnReason = X9_RETURN_CODES[item.reason];
  const ownEndorsement = {
    endorsingBankRoutingNumber: bank.originRouting,
    endorsementDate: writeDate(bank.businessDate),
    itemSequenceNumber,
    truncationIndicator: 'N',
    returnReason,
    endorsingBankIdentifier: PAYOR_BANK_ROLE,
  };
  const addenda = [
    ...origin.depositEndorsements.map((endorsement, index) =>
      writeRecord(RETURN_ADDENDUM_A, { ...endorsement, recordNumber: index + 1 }),
    ),
    writeRecord(RETURN_ADDENDUM_B, {
      payorBankName: bank.originName,
      auxiliaryOnUs: origin.auxiliaryOnUs,
      payorBankItemSequenceNumber: itemSequenceNumber,
      payorBankBusinessDate: writeDate(item.postedDate),
    }),
    ...[...origin.laterEndorsements, ownEndorsement].map((endorsement, index) =>
      writeRecord(RETURN_ADDENDUM_D, { ...endorsement, recordNumber: index + 1 }),
    ),
  ];
  const detail = writeRecord(RETURN, {
    payorBankRoutingNumber: origin.payorRouting,
    onUs: origin.onUs,
    itemAmount: item.amountCents,
    returnReason,
    addendumCount: addenda.length,
    documentationTypeIndicator: documentationTypeOf(item.images),
    forwardBundleDate: writeDate(origin.bundleDate),
    itemSequenceNumber,
    externalProcessingCode: origin.externalProcessingCode,
  });
  return [detail, ...addenda, ...writeImages(item.images, bank, itemSequenceNumber)];
}

/** Why the item cannot go into a return file, in a sentence that names the field. Null if it can. */
export function findReturnObstacle(item: ReturnItem): string | null {
  try {
    writeReturn(item, 1, { originRouting: ANY_ROUTING, businessDate: item.postedDate });
    return null;
  } catch (error) {
    if (error instanceof UnwritableValue) return error.message;
    throw error;
  }
}

/**
 * A file of customer returns. Given in the order of `x9.sendingRouting`, they make one cash letter for each
 * sending bank; those with no known sender go to the file's destination. A value that does not fit throws
 * `UnwritableValue`, so hold back the items for which `findReturnObstacle` has an answer.
 */
export function writeReturnFile(
  items: ItemStream<ReturnItem>,
  options: X9FileOptions,
): AsyncGenerator<Uint8Array> {
  return writeFile(items, 'customerReturn', options, (item, position) => {
    const sender = item.x9?.sendingRouting ?? '';
    return {
      destinationRouting: /^(?!0{9})\d{9}$/.test(sender) ? sender : options.destinationRouting,
      amountCents: item.amountCents,
      records: writeReturn(item, position, options),
    };
  });
}
