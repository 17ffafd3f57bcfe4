import type { CalendarDate } from '@/lib/core/dates';
import { readRecord } from '@/lib/formats/fixed-record';
import type { ItemImages, PresentedItem } from '@/lib/formats/presented/item';
import { toReference } from '@/lib/formats/presented/reference';
import type { Batch, ByteSource } from '@/lib/formats/source';
import { readDate } from '@/lib/formats/x9/dates';
import type { GatheredItem } from '@/lib/formats/x9/item-gatherer';
import {
  RETURN,
  RETURN_ADDENDUM_A,
  RETURN_ADDENDUM_B,
  RETURN_ADDENDUM_D,
} from '@/lib/formats/x9/item-records';
import { readMicr } from '@/lib/formats/x9/micr';
import type { X9Origin } from '@/lib/formats/x9/origin';
import { readItems } from '@/lib/formats/x9/read-items';

export interface ReturnedItem
  extends
    Pick<PresentedItem, 'line' | 'account' | 'serial' | 'amountCents' | 'reference'>,
    Pick<X9Origin, 'depositEndorsements' | 'laterEndorsements'> {
  /** The X9 code, such as `N`. */
  returnCode: string;
  /** The bank to which its cash letter goes. */
  destinationRouting: string;
  businessDate: CalendarDate;
  forwardBundleDate: CalendarDate | null;
  images: ItemImages;
}

function toReturnedItem(item: GatheredItem, serialLeadsOnUs: boolean): ReturnedItem {
  const { parts } = item;
  const detail = readRecord(RETURN, item.text);
  const auxiliaryOnUs = parts.addendaOf(RETURN_ADDENDUM_B)[0]?.auxiliaryOnUs ?? '';
  return {
    line: item.line,
    ...readMicr({ auxiliaryOnUs, onUs: detail.onUs }, serialLeadsOnUs),
    amountCents: item.amountCents,
    reference: toReference(detail.itemSequenceNumber),
    returnCode: detail.returnReason,
    destinationRouting: item.destinationRouting,
    businessDate: item.businessDate,
    forwardBundleDate: readDate(detail.forwardBundleDate),
    depositEndorsements: parts.addendaOf(RETURN_ADDENDUM_A).map(({ recordNumber, ...kept }) => kept),
    laterEndorsements: parts.addendaOf(RETURN_ADDENDUM_D).map(({ recordNumber, ...kept }) => kept),
    images: parts.images,
  };
}

/** The returns of an X9 file, with its structure and controls checked as for a presentment. */
export async function* readReturnFile(
  source: ByteSource,
  { serialLeadsOnUs = false }: { serialLeadsOnUs?: boolean } = {},
): AsyncGenerator<Batch<ReturnedItem>> {
  for await (const { records, problems } of readItems(source, RETURN)) {
    yield { records: records.map((item) => toReturnedItem(item, serialLeadsOnUs)), problems };
  }
}
