import { numeric, text } from '@/lib/formats/fixed-record';
import { defineRecord, RECORD_CHARACTERS } from './layout';

export const RECORDS_PER_BLOCK = 10;
export const PADDING = '9'.repeat(RECORD_CHARACTERS);

export const SERVICE_CLASSES = { mixed: '200', credit: '220', debit: '225' } as const;

export const FILE_HEADER = defineRecord('1', 'file header', {
  priorityCode: numeric(2, 3),
  immediateDestination: text(4, 13),
  immediateOrigin: text(14, 23),
  creationDate: numeric(24, 29),
  creationTime: numeric(30, 33),
  fileIdModifier: text(34),
  recordSize: numeric(35, 37),
  blockingFactor: numeric(38, 39),
  formatCode: numeric(40),
  destinationName: text(41, 63),
  originName: text(64, 86),
  referenceCode: text(87, 94),
});

const COMMON_HEADER_FIELDS = {
  serviceClassCode: numeric(2, 4),
  companyId: text(41, 50),
  secCode: text(51, 53),
  entryDescription: text(54, 63),
  effectiveDate: text(70, 75),
  settlementDate: text(76, 78),
  originatorStatusCode: text(79),
  originatingBank: text(80, 87),
  batchNumber: numeric(88, 94),
};

export const BATCH_HEADER = defineRecord('5', 'batch header', {
  ...COMMON_HEADER_FIELDS,
  companyName: text(5, 20),
  companyDiscretionaryData: text(21, 40),
  descriptiveDate: text(64, 69),
});

export const IAT_BATCH_HEADER = defineRecord('5', 'batch header', {
  ...COMMON_HEADER_FIELDS,
  iatIndicator: text(5, 20),
  exchangeIndicator: text(21, 22),
  exchangeReferenceIndicator: text(23),
  exchangeReference: text(24, 38),
  destinationCountry: text(39, 40),
  originatingCurrency: text(64, 66),
  destinationCurrency: text(67, 69),
});

export const BATCH_CONTROL = defineRecord('8', 'batch control', {
  serviceClassCode: text(2, 4),
  entryAndAddendaCount: numeric(5, 10),
  entryHash: numeric(11, 20),
  totalDebitAmount: numeric(21, 32),
  totalCreditAmount: numeric(33, 44),
  companyId: text(45, 54),
  originatingBank: text(80, 87),
  batchNumber: numeric(88, 94),
});

export const FILE_CONTROL = defineRecord('9', 'file control', {
  batchCount: numeric(2, 7),
  blockCount: numeric(8, 13),
  entryAndAddendaCount: numeric(14, 21),
  entryHash: numeric(22, 31),
  totalDebitAmount: numeric(32, 43),
  totalCreditAmount: numeric(44, 55),
});

/** Accounting advices (ADV) have wider totals. */
export const ADVICE_BATCH_CONTROL = defineRecord('8', 'batch control', {
  ...BATCH_CONTROL.fields,
  totalDebitAmount: numeric(21, 40),
  totalCreditAmount: numeric(41, 60),
});

export const ADVICE_FILE_CONTROL = defineRecord('9', 'file control', {
  ...FILE_CONTROL.fields,
  totalDebitAmount: numeric(32, 51),
  totalCreditAmount: numeric(52, 71),
});
