import { conflict, invalid } from '@/lib/core/errors';
import type { ExportOption, ExportRequest } from '@/lib/exports/export-format';
import { writeBai2File } from '@/lib/formats/bai2/write-bai2-file';
import { writeCamt053 } from '@/lib/formats/statements/write-camt053';
import { writeEdts } from '@/lib/formats/statements/write-edts';
import { writeMt940 } from '@/lib/formats/statements/write-mt940';
import { writeQbo } from '@/lib/formats/statements/write-qbo';
import { type QifOptions, writeEarlyQif, writeQif } from '@/lib/formats/statements/write-qif';
import { writeStatementCsv } from '@/lib/formats/statements/write-statement-csv';
import { statementExport, type StatementFormat } from './statement-export';

const INTRADAY: ExportOption = {
  name: 'intraday',
  label: 'Intraday activity',
  choices: [
    { value: 'exclude', label: 'Closed days only' },
    { value: 'include', label: 'With today so far' },
  ],
};

const DATE_ORDER: ExportOption = {
  name: 'dateOrder',
  label: 'Date order',
  choices: [
    { value: 'month_first', label: 'Month first' },
    { value: 'day_first', label: 'Day first' },
  ],
};

function qifOptions({ options }: ExportRequest): QifOptions {
  return { dayFirst: options.dateOrder === 'day_first' };
}

/** Readers commonly allow a receiver eight characters. The end of a client's ID is its random part. */
const bai2Writer: StatementFormat['writer'] =
  ({ client }) =>
  (statement) =>
    writeBai2File(statement, client.id.slice(-8).toUpperCase());

const FORMATS: readonly StatementFormat[] = [
  {
    id: 'bai2',
    name: 'BAI2, prior day',
    description: 'Balances and transactions of closed days, for a treasury system or an ERP.',
    group: 'statements',
    extension: 'bai',
    mayBeEmpty: true,
    writer: bai2Writer,
  },
  {
    id: 'bai2-intraday',
    name: 'BAI2, intraday',
    description: 'What the bank has reported so far of a day that has not closed.',
    group: 'statements',
    extension: 'bai',
    coverage: 'intraday',
    writer: bai2Writer,
  },
  {
    id: 'mt940',
    name: 'SWIFT MT940',
    description: 'A statement for each account and day, from opening to closing balance.',
    group: 'statements',
    extension: 'sta',
    writer: () => writeMt940,
  },
  {
    id: 'camt053',
    name: 'ISO 20022 camt.053',
    description: 'A statement for each account and day, in XML.',
    group: 'statements',
    extension: 'xml',
    writer: () => writeCamt053,
  },
  {
    id: 'edts',
    name: 'EDTS',
    description: "Each day's closing balance, credits and debits, in fixed records of 60 characters.",
    group: 'statements',
    extension: 'txt',
    writer: () => writeEdts,
  },
  {
    id: 'csv',
    name: 'CSV report',
    description: 'Balances and transactions, for a spreadsheet.',
    group: 'accounting',
    extension: 'csv',
    options: [INTRADAY],
    writer: () => (statement) => writeStatementCsv(statement, { withBalances: true }),
  },
  {
    id: 'csv-transactions',
    name: 'CSV transaction report',
    description: 'The same columns, with transactions only.',
    group: 'accounting',
    extension: 'csv',
    options: [INTRADAY],
    writer: () => (statement) => writeStatementCsv(statement, { withBalances: false }),
  },
  {
    id: 'qbo',
    name: 'QuickBooks Web Connect',
    description: 'Transactions and the latest balance. Each keeps its ID, so downloads may overlap.',
    group: 'accounting',
    extension: 'qbo',
    options: [INTRADAY],
    writer({ bank: { intuitBankId } }) {
      if (intuitBankId !== null) return (statement) => writeQbo(statement, intuitBankId);
      throw conflict(
        'no_intuit_bank_id',
        "QuickBooks takes a file only with Intuit's ID for the bank. Ask the bank to enter it under Settings → Files.",
      );
    },
  },
  {
    id: 'qif',
    name: 'Quicken QIF',
    description: 'Transactions, under a header for each account.',
    group: 'accounting',
    extension: 'qif',
    options: [DATE_ORDER],
    writer: (request) => (statement) => writeQif(statement, qifOptions(request)),
  },
  {
    id: 'qif-2004',
    name: 'Quicken QIF, 2004 and earlier',
    description: "One account's transactions, with two-digit years and no account header.",
    group: 'accounting',
    extension: 'qif',
    options: [DATE_ORDER],
    writer(request) {
      if (request.accounts.length <= 1) return (statement) => writeEarlyQif(statement, qifOptions(request));
      throw invalid(
        'account',
        'This format does not say which account a transaction is on. Choose one account.',
      );
    },
  },
];

export const STATEMENT_EXPORTS = FORMATS.map(statementExport);
