import { type CalendarDate, calendarDate, expandTwoDigitYear } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { type Cents, MAX_ITEM_CENTS } from '@/lib/core/money';
import type { ClockTime } from '@/lib/core/time-zone';
import type { Finding } from '@/lib/formats/problem-log';
import { Failure } from '@/lib/formats/values/failure';
import { parseAccount } from '@/lib/formats/values/identifiers';
import { isTypeCode } from './type-codes';

/** A field that cannot be read. It spoils its own record, and reading goes on with the next. */
export class BadField extends Error {
  override readonly name = 'BadField';
  readonly finding: Finding;

  constructor(code: string, field: string, value: string, expectation: string) {
    super(`${expectation} Ask the sender for the file again.`);
    this.finding = { code, field, value, message: this.message };
  }
}

export function readTypeCode(text: string): string {
  if (isTypeCode(text)) return text;
  throw new BadField('invalid_type_code', 'typeCode', text, 'A type code is three digits.');
}

export function readSignedAmount(text: string): Cents | null {
  if (text === '') return null;
  const cents = /^[+-]?\d+$/.test(text) ? Number(text) : Number.NaN;
  // Adding zero turns a negative zero into a plain one.
  if (Number.isSafeInteger(cents)) return cents + 0;
  throw new BadField('invalid_amount', 'amount', text, 'An amount is whole cents, with no decimal point.');
}

/** A sign could mark a debit or its reversal, so it is refused and not guessed at. */
export function readItemAmount(text: string): Cents | null {
  const cents = readSignedAmount(text);
  if (cents === null || (cents >= 0 && cents <= MAX_ITEM_CENTS)) return cents;
  const expectation = `A transaction's amount is never negative, and has at most ${LIMITS.amountDigits} digits.`;
  throw new BadField('invalid_amount', 'amount', text, expectation);
}

export function readItemCount(text: string): number | null {
  if (text === '') return null;
  if (/^\+?0*\d{1,9}$/.test(text)) return Number(text);
  throw new BadField('invalid_count', 'itemCount', text, 'An item count is a whole number.');
}

export function readAsOfDate(text: string, today: CalendarDate): CalendarDate {
  const [, century, year, month, day] = /^(\d\d)?(\d\d)(\d\d)(\d\d)$/.exec(text) ?? [];
  const fullYear = century ? Number(century) * 100 + Number(year) : expandTwoDigitYear(Number(year), today);
  const date = calendarDate(fullYear, Number(month), Number(day));
  if (date !== null) return date;
  throw new BadField('invalid_date', 'asOfDate', text, 'The as-of date is written like 261231.');
}

/** The time only orders a day's reports, so one that cannot be read is no reason to refuse a file. */
export function readAsOfTime(text: string): ClockTime | null {
  if (text === '2400' || text === '9999') return '24:00';
  const [, hours, minutes] = /^([01]\d|2[0-3]):?([0-5]\d)/.exec(text.padStart(text ? 4 : 0, '0')) ?? [];
  return hours && minutes ? `${hours}:${minutes}` : null;
}

/** An account that is not a number, such as an IBAN, is kept as its text, to be listed as unknown. */
export function readAccount(text: string): string {
  if (text === '' || text.length > LIMITS.accountCodeCharacters) {
    const expectation = `An account number is 1 to ${LIMITS.accountCodeCharacters} characters.`;
    throw new BadField('invalid_account', 'customerAccountNumber', text, expectation);
  }
  const account = parseAccount(text);
  return account === null || account instanceof Failure ? text : account;
}
