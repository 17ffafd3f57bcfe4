import { readField, sliceField } from '@/lib/formats/fixed-record';
import {
  addendaOf,
  CHANGE_ADDENDA,
  findAddenda,
  IAT_CORRECTED_DATA,
  PAYMENT_ADDENDA,
  RETURN_ADDENDA,
} from './addenda-records';
import { describeInternational, type InternationalDetail } from './describe-international';
import { entryLayoutOf, IAT_ENTRY } from './entry-records';
import { BATCH_HEADER } from './envelope-records';
import { readText } from './layout';
import { withCheckDigit } from './routing';

export type { InternationalBank, InternationalDetail, InternationalParty } from './describe-international';

export interface EntryDetail {
  companyDiscretionaryData: string | null;
  descriptiveDate: string | null;
  /** YYMMDD as written, which need not be a date. */
  effectiveDate: string | null;
  /** Nine digits. A bank that the file does not give in digits is given as its text. */
  originatingBank: string;
  receivingBank: string;
  /** For a converted check, its number as written. */
  identificationNumber: string | null;
  receiverName: string | null;
  discretionaryData: string | null;
  traceNumber: string;
  addendaCount: number;
  /** Payment addenda run on from one to the next, as X12 does. Those of an IAT entry are a line each. */
  paymentText: string | null;
  returned: { code: string; originalTrace: string } | null;
  change: { code: string; originalTrace: string; correctedData: string | null } | null;
  international: InternationalDetail | null;
}

function joinPaymentText(addenda: readonly string[]): string {
  return addendaOf(PAYMENT_ADDENDA, addenda)
    .map((record) => sliceField(record, PAYMENT_ADDENDA.fields.paymentText))
    .join('')
    .trim();
}

function readReturn(addenda: readonly string[]): EntryDetail['returned'] {
  const record = findAddenda(RETURN_ADDENDA, addenda);
  if (record === undefined) return null;
  const { returnCode, originalTraceNumber } = RETURN_ADDENDA.fields;
  return { code: readField(record, returnCode), originalTrace: readField(record, originalTraceNumber) };
}

function readChange(addenda: readonly string[], isInternational: boolean): EntryDetail['change'] {
  const record = findAddenda(CHANGE_ADDENDA, addenda);
  if (record === undefined) return null;
  const { changeCode, originalTraceNumber, correctedData } = CHANGE_ADDENDA.fields;
  return {
    code: readField(record, changeCode),
    originalTrace: readField(record, originalTraceNumber),
    correctedData: readText(record, isInternational ? IAT_CORRECTED_DATA : correctedData),
  };
}

/** Reads the stored records of one entry: its batch header, the entry and its addenda. */
export function describeEntry(records: readonly string[]): EntryDetail {
  const [header = '', entry = '', ...addenda] = records;
  const layout = entryLayoutOf(header);
  const { fields } = layout;
  const international = layout === IAT_ENTRY ? describeInternational(header, addenda) : null;
  const domesticHeader = international ? '' : header;
  const originatingBank = readField(header, BATCH_HEADER.fields.originatingBank);
  return {
    companyDiscretionaryData: readText(domesticHeader, BATCH_HEADER.fields.companyDiscretionaryData),
    descriptiveDate: readText(domesticHeader, BATCH_HEADER.fields.descriptiveDate),
    effectiveDate: readText(header, BATCH_HEADER.fields.effectiveDate),
    originatingBank: withCheckDigit(originatingBank) ?? originatingBank,
    receivingBank: readField(entry, fields.receivingBank) + readField(entry, fields.checkDigit),
    identificationNumber: international?.receiver.id ?? readText(entry, fields.identificationNumber),
    receiverName: international?.receiver.name ?? readText(entry, fields.receiverName),
    discretionaryData: readText(entry, fields.discretionaryData),
    traceNumber: readField(entry, fields.traceNumber),
    addendaCount: addenda.length,
    paymentText: (international?.remittanceTexts.join('\n') ?? joinPaymentText(addenda)) || null,
    returned: readReturn(addenda),
    change: readChange(addenda, international !== null),
    international,
  };
}
