import type { CalendarDate } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import type { Cents } from '@/lib/core/money';
import { ControlTotals } from '@/lib/formats/issue-file/control-totals';
import type { Mapping } from '@/lib/formats/issue-file/mapping';
import { PayeeReader } from '@/lib/formats/issue-file/payee-reader';
import type { FieldReader } from '@/lib/formats/table/field-reader';
import type { RecordReader } from '@/lib/formats/table/table-pass';
import { AmountReader } from '@/lib/formats/values/amount';
import { createDateParser } from '@/lib/formats/values/date';
import { Failure, type Parser } from '@/lib/formats/values/failure';
import { parseAccount, parseSerial } from '@/lib/formats/values/identifiers';
import { MISSING_ACCOUNT, MISSING_AMOUNT, MISSING_DATE } from '@/lib/formats/values/missing';
import { findLostDigits } from '@/lib/formats/values/spreadsheet';
import { createTextParser } from '@/lib/formats/values/text';
import type { PresentedItem } from './item';

const NEGATIVE_AMOUNT = new Failure(
  'negative_amount',
  'A presented check cannot be for a negative amount. Give debits as positive amounts, and leave out credits.',
);
const POSITIVE_AMOUNT = new Failure(
  'invalid_amount',
  'This mapping reads checks as negative amounts, so this row is money received. Have the mapping skip it.',
);

/** A sorter prints `?` or `*` for what it cannot read. That is news about the check, not a fault of the file. */
const PARTLY_READ = new RegExp(`^(?=.*[?*])[\\d?*-]{1,${LIMITS.accountCodeCharacters}}$`);

function parseAccountAsSorted(text: string): string | Failure | null {
  return PARTLY_READ.test(text) ? text : parseAccount(text);
}

function parseSerialIfLegible(text: string): string | null {
  const serial = parseSerial(text);
  return serial instanceof Failure ? null : serial;
}

function createDebitParser({ amountFormat, decimalMark, negativeAmounts }: Mapping): Parser<Cents> {
  const amounts = new AmountReader(amountFormat, decimalMark);
  return (text) => {
    const cents = amounts.parse(text);
    if (typeof cents !== 'number') return cents;
    if (negativeAmounts === 'issue') return cents > 0 ? POSITIVE_AMOUNT : Math.abs(cents);
    return cents < 0 ? NEGATIVE_AMOUNT : cents;
  };
}

/** References of zeros, or that a spreadsheet has shortened, would make a duplicate pass for its original. */
function createReferenceParser(): Parser<string> {
  const parseText = createTextParser(LIMITS.referenceCharacters, ' ');
  return (text) => {
    if (/^0+$/.test(text)) return null;
    return (text.includes('+') ? findLostDigits(text) : null) ?? parseText(text);
  };
}

export function createPaidItemReader(
  mapping: Mapping,
  today: CalendarDate,
  fields: FieldReader,
): RecordReader<PresentedItem> {
  const at = mapping.fields;
  const field = {
    account: fields.figure('account', at.account, parseAccountAsSorted),
    serial: fields.figure('serial', at.serial, parseSerialIfLegible),
    amount: fields.figure('amount', at.amount, createDebitParser(mapping)),
    postedDate: fields.figure('postedDate', at.postedDate, createDateParser(mapping.dateOrder, today)),
    reference: fields.text('reference', at.reference, createReferenceParser()),
  };
  const payees = new PayeeReader(mapping, fields);
  const totals = new ControlTotals(mapping, { today }, fields);
  return {
    readDetail(row) {
      const account = fields.require(row, field.account, MISSING_ACCOUNT);
      const serial = fields.read(row, field.serial);
      const amountCents = fields.require(row, field.amount, MISSING_AMOUNT);
      const postedDate = fields.require(row, field.postedDate, MISSING_DATE);
      const reference = fields.read(row, field.reference);
      const payee = payees.read(row)?.payee;
      if (account === undefined || serial === undefined || amountCents === undefined) return null;
      if (postedDate === undefined || reference === undefined || payee === undefined) return null;
      return { line: row.line, account, serial, amountCents, postedDate, reference, payee };
    },
    countDetail: (item) => totals.add(item),
    readTotals: (row) => totals.readRow(row),
    finish: () => totals.finish(),
  };
}
