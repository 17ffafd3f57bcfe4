import { readRecord } from '@/lib/formats/fixed-record';
import type { PresentedBatch, PresentedItem } from '@/lib/formats/presented/item';
import { toReference } from '@/lib/formats/presented/reference';
import type { ByteSource } from '@/lib/formats/source';
import type { GatheredItem } from './item-gatherer';
import { CHECK_ADDENDUM_A, CHECK_ADDENDUM_C, CHECK_DETAIL } from './item-records';
import { readMicr } from './micr';
import { readItems } from './read-items';

function toPresentedItem(item: GatheredItem, serialLeadsOnUs: boolean): PresentedItem {
  const { parts } = item;
  const detail = readRecord(CHECK_DETAIL, item.text);
  return {
    line: item.line,
    ...readMicr(detail, serialLeadsOnUs),
    amountCents: item.amountCents,
    postedDate: item.businessDate,
    reference: toReference(detail.itemSequenceNumber),
    // Addendum A has a payee, but the depositor supplies it, so it is no evidence of what the check says.
    payee: null,
    images: parts.images,
    x9: {
      sendingRouting: item.sendingRouting,
      bundleDate: item.bundleDate,
      auxiliaryOnUs: detail.auxiliaryOnUs,
      externalProcessingCode: detail.externalProcessingCode,
      payorRouting: detail.payorBankRoutingNumber,
      onUs: detail.onUs,
      depositEndorsements: parts.addendaOf(CHECK_ADDENDUM_A).map(({ recordNumber, ...kept }) => kept),
      laterEndorsements: parts.addendaOf(CHECK_ADDENDUM_C).map(({ recordNumber, ...kept }) => kept),
    },
  };
}

/** The checks of an X9 file. Its returns and credits count towards the controls, and are passed over. */
export async function* readCashLetters(
  source: ByteSource,
  { serialLeadsOnUs = false }: { serialLeadsOnUs?: boolean },
): AsyncGenerator<PresentedBatch> {
  const convert = (item: GatheredItem): PresentedItem => toPresentedItem(item, serialLeadsOnUs);
  for await (const { records, problems } of readItems(source, CHECK_DETAIL)) {
    yield {
      records: records.filter((item) => item.movesMoney).map(convert),
      unpresented: records.filter((item) => !item.movesMoney).map(convert),
      problems,
    };
  }
}
