import { type FieldLayout, numeric, readField, type RecordLayout, text } from '@/lib/formats/fixed-record';
import { BATCH_HEADER, IAT_BATCH_HEADER } from './envelope-records';
import { defineRecord } from './layout';

const COMMON_FIELDS = {
  transactionCode: numeric(2, 3),
  receivingBank: numeric(4, 11),
  checkDigit: numeric(12),
  account: text(13, 29),
  amount: numeric(30, 39),
  addendaIndicator: numeric(79),
  traceNumber: numeric(80, 94),
};

export type EntryField = keyof typeof COMMON_FIELDS;

type OptionalField = 'identificationNumber' | 'receiverName' | 'discretionaryData' | 'addendaCount';

/** The SEC code of its batch says which of the optional fields an entry has, and where. */
export type EntryLayout = RecordLayout<EntryField> & {
  fields: Partial<Record<OptionalField, FieldLayout>>;
};

function defineEntry(fields: Partial<EntryLayout['fields']>): EntryLayout {
  return defineRecord<EntryField>('6', 'entry detail', { ...COMMON_FIELDS, ...fields });
}

const USUAL_FIELDS = {
  identificationNumber: text(40, 54),
  receiverName: text(55, 76),
  discretionaryData: text(77, 78),
};

export const ENTRY = defineEntry(USUAL_FIELDS);

const CORPORATE_ENTRY = defineEntry({
  ...USUAL_FIELDS,
  addendaCount: numeric(55, 58),
  receiverName: text(59, 74),
});

const NAME_FIRST_ENTRY = defineEntry({
  ...USUAL_FIELDS,
  receiverName: text(40, 54),
  identificationNumber: text(55, 76),
});

/** In place of a name stands a card number, or a sorter's marks. */
const NAMELESS_ENTRY = defineEntry({ identificationNumber: text(40, 54), discretionaryData: text(77, 78) });

/** The terminal's city and state follow the check's number. */
const POINT_OF_PURCHASE_ENTRY = defineEntry({ ...USUAL_FIELDS, identificationNumber: text(40, 48) });

export const IAT_ENTRY = defineEntry({ addendaCount: numeric(13, 16), account: text(40, 74) });

export const ADVICE_ENTRY = defineEntry({
  account: text(13, 27),
  amount: numeric(28, 39),
  receiverName: text(55, 76),
});

const LAYOUTS = new Map(
  Object.entries({
    ACK: ENTRY,
    ADV: ADVICE_ENTRY,
    ARC: ENTRY,
    ATX: CORPORATE_ENTRY,
    BOC: ENTRY,
    CCD: ENTRY,
    CIE: NAME_FIRST_ENTRY,
    COR: ENTRY,
    CTX: CORPORATE_ENTRY,
    DNE: ENTRY,
    ENR: CORPORATE_ENTRY,
    IAT: IAT_ENTRY,
    MTE: NAME_FIRST_ENTRY,
    POP: POINT_OF_PURCHASE_ENTRY,
    POS: ENTRY,
    PPD: ENTRY,
    RCK: ENTRY,
    SHR: NAMELESS_ENTRY,
    TEL: ENTRY,
    TRC: NAMELESS_ENTRY,
    TRX: CORPORATE_ENTRY,
    WEB: ENTRY,
    XCK: NAMELESS_ENTRY,
  }),
);

export const CONVERTED_CHECK_CODES = ['ARC', 'BOC', 'POP', 'RCK'];

export function isKnownSecCode(secCode: string): boolean {
  return LAYOUTS.has(secCode);
}

export function secCodeOf(batchHeader: string): string {
  return readField(batchHeader, BATCH_HEADER.fields.secCode).toUpperCase();
}

export function entryLayoutOf(batchHeader: string): EntryLayout {
  const secCode = secCodeOf(batchHeader);
  const correctsIat =
    secCode === 'COR' && readField(batchHeader, IAT_BATCH_HEADER.fields.iatIndicator) === 'IATCOR';
  return correctsIat ? IAT_ENTRY : (LAYOUTS.get(secCode) ?? ENTRY);
}
