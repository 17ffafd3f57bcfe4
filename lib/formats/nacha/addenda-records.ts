import { numeric, type RecordLayout, text } from '@/lib/formats/fixed-record';
import { defineRecord } from './layout';

/** An addenda's `type` is the record type, 7, and then its own type code. */
export const ADDENDA = defineRecord('7', 'addenda', {
  typeCode: numeric(2, 3),
  entrySequence: numeric(88, 94),
});

const { entrySequence } = ADDENDA.fields;
const TEXT_FIELDS = { paymentText: text(4, 83), sequence: numeric(84, 87), entrySequence };

export const PAYMENT_ADDENDA = defineRecord('705', 'payment addenda', TEXT_FIELDS);

export const CHANGE_ADDENDA = defineRecord('798', 'notification of change addenda', {
  changeCode: text(4, 6),
  originalTraceNumber: numeric(7, 21),
  originalReceivingBank: numeric(28, 35),
  correctedData: text(36, 64),
  traceNumber: numeric(80, 94),
});

export const IAT_CORRECTED_DATA = text(36, 70);

export const RETURN_ADDENDA = defineRecord('799', 'return addenda', {
  returnCode: text(4, 6),
  originalTraceNumber: numeric(7, 21),
  originalReceivingBank: numeric(28, 35),
  /** Only in the return of an IAT entry. */
  originalAmount: numeric(36, 45),
  traceNumber: numeric(80, 94),
});

const PLACE_FIELDS = { cityAndState: text(4, 38), countryAndPostalCode: text(39, 73), entrySequence };
const BANK_FIELDS = {
  name: text(4, 38),
  idQualifier: text(39, 40),
  id: text(41, 74),
  country: text(75, 77),
  entrySequence,
};

export const IAT_PAYMENT = defineRecord('710', 'IAT payment addenda', {
  paymentType: text(4, 6),
  foreignAmount: numeric(7, 24),
  foreignTraceNumber: text(25, 46),
  receiverName: text(47, 81),
  entrySequence,
});
export const IAT_ORIGINATOR = defineRecord('711', 'IAT originator addenda', {
  name: text(4, 38),
  street: text(39, 73),
  entrySequence,
});
export const IAT_ORIGINATOR_PLACE = defineRecord('712', 'IAT originator address addenda', PLACE_FIELDS);
export const IAT_ORIGINATING_BANK = defineRecord('713', 'IAT originating bank addenda', BANK_FIELDS);
export const IAT_RECEIVING_BANK = defineRecord('714', 'IAT receiving bank addenda', BANK_FIELDS);
export const IAT_RECEIVER = defineRecord('715', 'IAT receiver addenda', {
  id: text(4, 18),
  street: text(19, 53),
  entrySequence,
});
export const IAT_RECEIVER_PLACE = defineRecord('716', 'IAT receiver address addenda', PLACE_FIELDS);
export const IAT_REMITTANCE = defineRecord('717', 'IAT remittance addenda', TEXT_FIELDS);
export const IAT_CORRESPONDENT_BANK = defineRecord('718', 'IAT correspondent bank addenda', {
  ...BANK_FIELDS,
  sequence: numeric(84, 87),
});

/** Every IAT entry has these, in this order, and so has its return. */
export const MANDATORY_IAT_ADDENDA: readonly RecordLayout[] = [
  IAT_PAYMENT,
  IAT_ORIGINATOR,
  IAT_ORIGINATOR_PLACE,
  IAT_ORIGINATING_BANK,
  IAT_RECEIVING_BANK,
  IAT_RECEIVER,
  IAT_RECEIVER_PLACE,
];

export function addendaOf({ type }: RecordLayout, records: readonly string[]): string[] {
  return records.filter((record) => record.startsWith(type));
}

export function findAddenda({ type }: RecordLayout, records: readonly string[]): string | undefined {
  return records.find((record) => record.startsWith(type));
}
