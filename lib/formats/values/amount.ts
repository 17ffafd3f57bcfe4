import { LIMITS } from '@/lib/core/limits';
import type { Cents } from '@/lib/core/money';
import { Failure } from './failure';
import type { AmountFormat, DecimalMark } from './notation';
import { type Mark, type Numeral, readNumeral } from './numeral';
import { findLostDigits, findSpreadsheetError, withoutTextMarker } from './spreadsheet';

const INVALID = new Failure('invalid_amount', 'This is not an amount in dollars. Write it like 1250.00.');
const FRACTION_OF_CENT = new Failure(
  'invalid_amount',
  'This has a fraction of a cent, and amounts are never rounded. Write the amount as it is on the check.',
);
const NOT_CENTS = new Failure(
  'invalid_amount',
  'This layout gives amounts in cents, as digits alone. Write $1,250.00 as 125000.',
);
const ambiguous = (message: string): Failure => new Failure('ambiguous_amount', message);
const DOLLARS_OR_CENTS = ambiguous('This could be dollars or cents. Write it with two decimal places.');
const THOUSANDS_OR_DECIMALS = ambiguous(
  'The point could mark decimals or thousands. Write the amount with two decimal places.',
);
const MIXED_MARKS = ambiguous(
  'This does not fit the decimal mark of the earlier amounts, or of the mapping. Write every amount the same way, like 1250.00.',
);
const DROPPED_ZEROS = ambiguous(
  'The file has amounts with one decimal place and amounts with none, as when Excel drops zeros, so 1250 could be dollars or cents. Write every amount with two decimal places.',
);

const PLAIN_DOLLARS = /^\d{1,11}\.\d\d$/;

/** Reads the amounts of one file. It remembers their style, since `1,250` means what its neighbours say. */
export class AmountReader {
  private mark: Mark | null;
  private hasSeenBareDigits = false;
  private hasSeenOneDecimal = false;

  constructor(
    private readonly format: AmountFormat,
    decimalMark: DecimalMark,
    private readonly mostDigits: number = LIMITS.amountDigits,
  ) {
    this.mark = decimalMark === 'auto' ? null : decimalMark;
  }

  /** Negative if written so. The digits are joined as text, so no fraction ever exists. */
  readonly parse = (text: string): Cents | Failure => {
    if (this.mark === '.' && this.format !== 'implied' && PLAIN_DOLLARS.test(text)) {
      return Number(text.slice(0, -3) + text.slice(-2));
    }
    const numeral = readNumeral(withoutTextMarker(text), this.mark);
    if (numeral === 'ambiguous') return THOUSANDS_OR_DECIMALS;
    if (numeral === null) return findLostDigits(text) ?? findSpreadsheetError(text) ?? INVALID;
    const digits = this.toCentDigits(numeral);
    if (digits instanceof Failure) return digits;
    const cents = Number(digits);
    if (cents >= 10 ** this.mostDigits || !Number.isSafeInteger(cents)) {
      return new Failure(
        'invalid_amount',
        `An amount has at most ${this.mostDigits} digits, cents included.`,
      );
    }
    return numeral.isNegative && cents > 0 ? -cents : cents;
  };

  private toCentDigits(numeral: Numeral): string | Failure {
    const { whole, fraction, mark, hasCurrency } = numeral;
    if (!/[1-9]/.test(whole + (fraction ?? ''))) return '0';
    const isBare = mark === null && !hasCurrency && !numeral.isGrouped;
    if (this.format === 'implied') return isBare ? whole : NOT_CENTS;
    if (mark !== null && mark !== (this.mark ?? mark)) return MIXED_MARKS;
    if (/[1-9]/.test(fraction?.slice(2) ?? '')) return FRACTION_OF_CENT;
    this.mark ??= mark;

    if (this.format === 'either') {
      // A program that holds cents as a float writes 125000.0.
      if (fraction === '0' || (fraction === null && !isBare)) return DOLLARS_OR_CENTS;
      // Digits that kept their leading zeros have not been through a spreadsheet.
      const mayBeDollars = isBare && !whole.startsWith('0');
      const hasOneDecimal = fraction?.length === 1;
      if ((mayBeDollars && this.hasSeenOneDecimal) || (hasOneDecimal && this.hasSeenBareDigits))
        return DROPPED_ZEROS;
      this.hasSeenBareDigits ||= mayBeDollars;
      this.hasSeenOneDecimal ||= hasOneDecimal;
      if (isBare) return whole;
    }
    // Zero-filled digits without a point are how nearly every system writes cents.
    if (isBare && whole.startsWith('0')) return DOLLARS_OR_CENTS;
    return whole + (fraction ?? '').slice(0, 2).padEnd(2, '0');
  }
}
