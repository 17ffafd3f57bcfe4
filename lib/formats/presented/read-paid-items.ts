import type { CalendarDate } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import type { Cents } from '@/lib/core/money';
import type { Batch, ByteSource } from '@/lib/formats/source';
import type { FieldReader } from '@/lib/formats/table/field-reader';
import { hasHeaderOf } from '@/lib/formats/table/has-header';
import type { TablePlan } from '@/lib/formats/table/plan';
import { readTable } from '@/lib/formats/table/read-table';
import { delimitedStructureSchema } from '@/lib/formats/table/structure';
import type { RecordReader } from '@/lib/formats/table/table-pass';
import { AmountReader } from '@/lib/formats/values/amount';
import { createDateParser } from '@/lib/formats/values/date';
import { Failure, type Parser } from '@/lib/formats/values/failure';
import { parseAccount, parseSerial } from '@/lib/formats/values/identifiers';
import { MISSING_ACCOUNT, MISSING_AMOUNT, MISSING_DATE } from '@/lib/formats/values/missing';
import { findLostDigits } from '@/lib/formats/values/spreadsheet';
import { createTextParser } from '@/lib/formats/values/text';
import type { PresentedItem } from './item';

const COLUMNS = {
  account: { header: 'account' },
  serial: { header: 'check_number' },
  amount: { header: 'amount' },
  postedDate: { header: 'posted_date' },
  reference: { header: 'reference', optional: true },
  payee: { header: 'payee', optional: true },
};

const PLAN: TablePlan = {
  structure: delimitedStructureSchema.parse({ fileType: 'delimited', hasHeader: true }),
  locations: Object.values(COLUMNS),
  keyLocations: [COLUMNS.account, COLUMNS.amount, COLUMNS.postedDate],
  totalsRow: null,
};

const NEGATIVE_AMOUNT = new Failure(
  'negative_amount',
  'A presented check cannot be for a negative amount. Give debits as positive amounts, and leave out credits.',
);

/** A sorter prints `?` or `*` for what it cannot read. That is news about the check, not a fault of the file. */
function parseSerialIfLegible(text: string): string | null {
  const serial = parseSerial(text);
  return serial instanceof Failure ? null : serial;
}

function createDebitParser(): Parser<Cents> {
  const amounts = new AmountReader('decimal', 'auto');
  return (text) => {
    const cents = amounts.parse(text);
    return typeof cents === 'number' && cents < 0 ? NEGATIVE_AMOUNT : cents;
  };
}

/** References that a spreadsheet has shortened look alike, and would make a duplicate pass for its original. */
function createReferenceParser(): Parser<string> {
  const parseText = createTextParser(LIMITS.referenceCharacters, ' ');
  return (text) => (text.includes('+') ? findLostDigits(text) : null) ?? parseText(text);
}

function createReader(fields: FieldReader, today: CalendarDate): RecordReader<PresentedItem> {
  const field = {
    account: fields.figure('account', COLUMNS.account, parseAccount),
    serial: fields.figure('serial', COLUMNS.serial, parseSerialIfLegible),
    amount: fields.figure('amount', COLUMNS.amount, createDebitParser()),
    postedDate: fields.figure('postedDate', COLUMNS.postedDate, createDateParser('auto', today)),
    reference: fields.text('reference', COLUMNS.reference, createReferenceParser()),
    payee: fields.text('payee', COLUMNS.payee, createTextParser(LIMITS.payeeCharacters, '|')),
  };
  return {
    readDetail(row) {
      const account = fields.require(row, field.account, MISSING_ACCOUNT);
      const serial = fields.read(row, field.serial) ?? null;
      const amountCents = fields.require(row, field.amount, MISSING_AMOUNT);
      const postedDate = fields.require(row, field.postedDate, MISSING_DATE);
      const reference = fields.read(row, field.reference);
      const payee = fields.read(row, field.payee);
      if (account === undefined || amountCents === undefined || postedDate === undefined) return null;
      if (reference === undefined || payee === undefined) return null;
      return { line: row.line, account, serial, amountCents, postedDate, reference, payee };
    },
  };
}

export function isPresentmentCsv(source: ByteSource): Promise<boolean> {
  return hasHeaderOf(source, PLAN);
}

/** Bad input ends in problems, and only a failure of the source throws. */
export function readPaidItems(
  source: ByteSource,
  { today }: { today: CalendarDate },
): AsyncGenerator<Batch<PresentedItem>> {
  return readTable(source, { plan: PLAN, begin: (fields) => createReader(fields, today) });
}
