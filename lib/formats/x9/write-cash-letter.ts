import { writeRecord } from '@/lib/formats/fixed-record';
import type { OutgoingItem } from './envelope-writer';
import { CHECK_DETAIL } from './item-records';
import { writeMicr } from './micr';
import type { ForwardItem, X9FileOptions } from './outgoing';
import { type ItemStream, writeFile } from './write-file';
import { documentationTypeOf, writeImages } from './write-images';

const MICR_READ_WELL = 1;
const BANK_OF_FIRST_DEPOSIT_UNKNOWN = 'U';

function describeCheck(item: ForwardItem, position: number, options: X9FileOptions): OutgoingItem {
  const { destinationRouting } = options;
  const itemSequenceNumber = item.reference ?? String(position);
  const detail = writeRecord(CHECK_DETAIL, {
    ...writeMicr(item),
    payorBankRoutingNumber: destinationRouting,
    itemAmount: item.amountCents,
    itemSequenceNumber,
    documentationTypeIndicator: documentationTypeOf(item.images),
    micrValidIndicator: MICR_READ_WELL,
    bofdIndicator: BANK_OF_FIRST_DEPOSIT_UNKNOWN,
    addendumCount: 0,
  });
  const records = [detail, ...writeImages(item.images, options, itemSequenceNumber)];
  return { destinationRouting, amountCents: item.amountCents, records };
}

/** A file of one forward presentment cash letter. A value that does not fit throws `UnwritableValue`. */
export function writeCashLetter(
  items: ItemStream<ForwardItem>,
  options: X9FileOptions,
): AsyncGenerator<Uint8Array> {
  return writeFile(items, 'presentment', options, (item, position) => describeCheck(item, position, options));
}
