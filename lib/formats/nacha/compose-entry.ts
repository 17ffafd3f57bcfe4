import type { CalendarDate } from '@/lib/core/dates';
import type { Cents } from '@/lib/core/money';
import { amendRecord, type RecordLayout, widthOf, writeRecord } from '@/lib/formats/fixed-record';
import { ADDENDA, PAYMENT_ADDENDA } from './addenda-records';
import { writeDate, writeDayOfYear } from './dates';
import { entryLayoutOf } from './entry-records';
import { BATCH_HEADER, SERVICE_CLASSES } from './envelope-records';
import { withoutCheckDigit } from './routing';

/** An entry as an ACH operator delivers it. */
export interface ForwardEntry {
  companyId: string;
  companyName: string;
  secCode: string;
  description: string;
  settlementDate: CalendarDate;
  originatingRouting: string;
  receivingRouting: string;
  transactionCode: number;
  account: string;
  amountCents: Cents;
  /** For a converted check, its number. */
  identificationNumber?: string;
  receiverName?: string;
  traceNumber: string;
  /** Whole records, each of which is given the entry's sequence number. */
  addenda?: readonly string[];
}

/** Runs the text on over as many addenda as it needs. */
export function toPaymentAddenda(text: string): string[] {
  const width = widthOf(PAYMENT_ADDENDA.fields.paymentText);
  return Array.from({ length: Math.ceil(text.length / width) }, (_, index) =>
    writeRecord(PAYMENT_ADDENDA, {
      paymentText: text.slice(index * width, (index + 1) * width),
      sequence: index + 1,
    }),
  );
}

/** Ties an addenda to its entry, by the end of the entry's trace number. */
export function tieAddenda(record: string, traceNumber: string): string {
  const entrySequence = traceNumber.slice(-widthOf(ADDENDA.fields.entrySequence));
  return amendRecord(ADDENDA, record, { entrySequence });
}

/** The batch header, the entry and its addenda. A field that its SEC code has no place for is left out. */
export function composeEntry({ addenda = [], ...entry }: ForwardEntry): string[] {
  const header = writeRecord(BATCH_HEADER, {
    serviceClassCode: SERVICE_CLASSES.mixed,
    companyName: entry.companyName,
    companyId: entry.companyId,
    secCode: entry.secCode,
    entryDescription: entry.description,
    effectiveDate: writeDate(entry.settlementDate),
    settlementDate: writeDayOfYear(entry.settlementDate),
    originatorStatusCode: '1',
    originatingBank: withoutCheckDigit(entry.originatingRouting),
    batchNumber: 1,
  });
  const layout: RecordLayout = entryLayoutOf(header);
  const detail = writeRecord(layout, {
    transactionCode: entry.transactionCode,
    receivingBank: withoutCheckDigit(entry.receivingRouting),
    checkDigit: entry.receivingRouting.slice(-1),
    account: entry.account,
    amount: entry.amountCents,
    identificationNumber: entry.identificationNumber,
    receiverName: entry.receiverName,
    addendaCount: addenda.length,
    addendaIndicator: addenda.length > 0 ? 1 : 0,
    traceNumber: entry.traceNumber,
  });
  return [header, detail, ...addenda.map((record) => tieAddenda(record, entry.traceNumber))];
}
