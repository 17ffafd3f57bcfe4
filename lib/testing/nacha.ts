import { composeEntry, toPaymentAddenda } from '@/lib/formats/nacha/compose-entry';
import { composeInternationalEntry } from '@/lib/formats/nacha/compose-international';
import { type AchFileOptions, EnvelopeWriter } from '@/lib/formats/nacha/envelope-writer';

export interface TestEntry {
  account: string;
  amountCents: number;
  companyId?: string;
  companyName?: string;
  secCode?: string;
  /** The transaction code. */
  code?: number;
  /** The settlement date. */
  date?: string;
  /** The identification number, which for a converted check is its serial. */
  serial?: string;
  trace?: string;
  description?: string;
  /** Payment text, of any length. */
  addenda?: string;
  /** Makes the addenda of a return, for an entry with code 21 or 26. */
  returnCode?: string;
  /** Makes those of a notification of change, for an entry of zero with code 21 or 26. */
  change?: { code: string; correctedData: string };
}

const DEFAULT_DATE = '2026-11-25';
const ORIGINATING_ROUTING = '071000301';
const RECEIVING_ROUTING = '271000013';

const INTERNATIONAL = {
  originator: { street: '8 Quay Road', city: 'Halifax', state: 'NS', country: 'CA', postalCode: 'B3H 1A1' },
  receiver: { street: '41 Mill Street', city: 'Duluth', state: 'MN', country: 'US', postalCode: '55802' },
  originatingBank: { name: 'Harbour Bank', bic: 'HRBRCATT' },
  receivingBankName: 'Lakeside Bank',
};

let lastSequence = 0;

function nextTrace(): string {
  return ORIGINATING_ROUTING.slice(0, 8) + String(++lastSequence).padStart(7, '0');
}

/** The records of one entry: its batch header, itself and its addenda. */
export function nachaRecords({
  secCode = 'CCD',
  addenda = '',
  returnCode,
  change,
  ...given
}: TestEntry): string[] {
  const entry = {
    companyId: given.companyId ?? '1234567890',
    companyName: given.companyName ?? 'CITY POWER',
    description: given.description ?? 'PAYMENT',
    settlementDate: given.date ?? DEFAULT_DATE,
    originatingRouting: ORIGINATING_ROUTING,
    receivingRouting: RECEIVING_ROUTING,
    transactionCode: given.code ?? 27,
    account: given.account,
    amountCents: given.amountCents,
    identificationNumber: given.serial,
    receiverName: 'ACME SUPPLY',
    traceNumber: given.trace ?? nextTrace(),
  };
  if (secCode === 'IAT')
    return composeInternationalEntry(entry, { ...INTERNATIONAL, remittanceText: addenda });
  const notice = (opening: string, data = ''): string[] => [
    `${opening}271000010000001      07100030${data}`.padEnd(79) + entry.traceNumber,
  ];
  const returned = returnCode === undefined ? undefined : notice(`799${returnCode}`);
  const changed = change && notice(`798${change.code}`, change.correctedData);
  return composeEntry({ ...entry, secCode, addenda: returned ?? changed ?? toPaymentAddenda(addenda) });
}

/** A sound file. An entry may also be given as its records. Unless given, no trace is ever used twice. */
export function nachaFile(
  entries: readonly (TestEntry | string[])[],
  options: Partial<AchFileOptions> = {},
): string {
  const [first] = entries;
  const writer = new EnvelopeWriter();
  return [
    writer.beginFile({
      originRouting: ORIGINATING_ROUTING,
      destinationRouting: RECEIVING_ROUTING,
      creationDate: (first && 'date' in first ? first.date : undefined) ?? DEFAULT_DATE,
      creationTime: '01:30',
      fileNumber: 1,
      ...options,
    }),
    ...entries.map((entry) => writer.add(Array.isArray(entry) ? entry : nachaRecords(entry))),
    writer.endFile(),
  ].join('');
}

/** Writes over a part of one line. Both `line` and `position` count from 1. */
export function overwrite(file: string, line: number, position: number, text: string): string {
  const change = (record: string): string =>
    record.slice(0, position - 1) + text + record.slice(position - 1 + text.length);
  return file
    .split('\n')
    .map((record, index) => (index === line - 1 ? change(record) : record))
    .join('\n');
}
