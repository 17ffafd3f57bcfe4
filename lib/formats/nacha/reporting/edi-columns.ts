import { type Cents, formatDecimal } from '@/lib/core/money';
import type { InternationalDetail } from '../describe-entry';
import type { EdiRow } from './edi-rows';

type Cell = string | number | null | undefined;

/** By heading, in the order of the file. */
export type EdiColumns = Record<string, (row: EdiRow) => Cell>;

function money(cents: Cents | null = null): Cell {
  return cents === null ? null : formatDecimal(cents);
}

function international(cell: (detail: InternationalDetail) => Cell): EdiColumns[string] {
  return ({ fields }) => fields.international && cell(fields.international);
}

function joined(...parts: (string | null)[]): string {
  return parts.filter(Boolean).join(', ');
}

const POSTING: EdiColumns = {
  'Settlement Date': ({ entry }) => entry.postedDate,
  'Account Number': ({ entry }) => entry.account,
};

const ENTRY: EdiColumns = {
  'Discretionary Data': ({ fields }) => fields.companyDiscretionaryData,
  'Sending Company ID': ({ entry }) => entry.companyId,
  'Individual ID': ({ fields }) => fields.identificationNumber,
  'Sending Company Name': ({ entry }) => entry.companyName,
  'Individual Name': ({ fields }) => fields.receiverName,
  'Entry Detail Amount': ({ entry, isFirst }) => (isFirst ? money(entry.amountCents) : null),
  'Number of Addenda': ({ fields }) => fields.addendaCount,
  'Trace Number': ({ fields }) => fields.traceNumber,
};

const REMITTANCE: EdiColumns = {
  'Sequence #': ({ sequence }) => sequence,
  Segment: ({ segment }) => segment,
  'Invoice Type': ({ line }) => line?.referenceQualifier,
  'Invoice Number': ({ line }) => line?.reference,
  'Net Amount': ({ amounts }) => money(amounts?.paidCents),
  'Reason Code': ({ line }) => line?.action,
  'Invoice Amount': ({ amounts }) => money(amounts?.invoiceCents),
  'Discount Amount': ({ amounts }) => money(amounts?.discountCents),
  'Adjustment Payment Amount': ({ adjustment }) => money(adjustment?.amountCents),
  'Adjustment Code': ({ adjustment }) => adjustment?.reason,
  'Adjustment Type': ({ adjustment }) => adjustment?.referenceQualifier,
  'Adjustment Reference #': ({ adjustment }) => adjustment?.reference,
  'Date Qualifier': ({ date }) => date?.qualifier,
  Date: ({ date }) => date?.date,
  'Date/Time Code': ({ date }) => date?.timeCode,
  Time: ({ date }) => date?.time,
  'Reference Code': ({ reference }) => reference?.qualifier,
  'Reference #': ({ reference }) => reference?.value,
  Description: ({ description }) => description,
};

const BANKS: EdiColumns = {
  'ODFI ID': ({ fields }) => fields.originatingBank,
  'RDFI ID': ({ fields }) => fields.receivingBank,
};

const INTERNATIONAL: EdiColumns = {
  'Receiver ID': international(({ receiver }) => receiver.id),
  'Receiver Name': international(({ receiver }) => receiver.name),
  'Receiver Address': international(({ receiver }) => receiver.street),
  'Receiver City/State': international(({ receiver }) => joined(receiver.city, receiver.state)),
  'Receiver Country': international(({ receiver }) => receiver.country),
  'Originator ID': international(({ originator }) => originator.id),
  'Originator Name': international(({ originator }) => originator.name),
  'Originator Address': international(({ originator }) => originator.street),
  'Originator City/State': international(({ originator }) => joined(originator.city, originator.state)),
  'Originator Country': international(({ originator }) => originator.country),
  'Foreign Remittance': international(({ remittanceTexts }) => remittanceTexts.join(' ')),
  'Foreign Trace Number': international(({ foreignTraceNumber }) => foreignTraceNumber),
  'ODFI Name': international(({ originatingBank }) => originatingBank.name),
  'IAT ODFI ID': international(({ originatingBank }) => originatingBank.id),
  'ODFI Branch Country': international(({ originatingBank }) => originatingBank.country),
  'RDFI Name': international(({ receivingBank }) => receivingBank.name),
  'IAT RDFI ID': international(({ receivingBank }) => receivingBank.id),
  'RDFI Branch Country': international(({ receivingBank }) => receivingBank.country),
};

const CODE: EdiColumns = { 'Transaction Code': ({ entry }) => entry.transactionCode };

export const EDI_COLUMNS: EdiColumns = {
  ...POSTING,
  SEC: ({ entry }) => entry.secCode,
  ...ENTRY,
  'Additional Addenda': ({ addendaText }) => addendaText,
  'Check Number': ({ paymentReference }) => paymentReference,
  ...REMITTANCE,
  ...BANKS,
  ...INTERNATIONAL,
  ...CODE,
};

export const CTX_COLUMNS: EdiColumns = { ...POSTING, ...ENTRY, ...REMITTANCE, ...BANKS, ...CODE };
