import { type CalendarDate, calendarDate } from '@/lib/core/dates';
import { type Cents, MAX_ITEM_CENTS } from '@/lib/core/money';

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d{0,2})0*)?$/;

/** A type R amount, in which `100` is a hundred dollars. Null for anything but a whole number of cents. */
export function readAmount(text: string, mostCents = MAX_ITEM_CENTS): Cents | null {
  const match = DECIMAL.exec(text);
  if (!match) return null;
  const [, sign, dollars = '', fraction = ''] = match;
  const cents = Number(dollars + fraction.padEnd(2, '0'));
  if (cents > mostCents) return null;
  return sign === '-' && cents > 0 ? -cents : cents;
}

/** CCYYMMDD. Null for anything else, such as the two-digit years of releases before 004010. */
export function readDate(text: string): CalendarDate | null {
  if (!/^\d{8}$/.test(text)) return null;
  return calendarDate(Number(text.slice(0, 4)), Number(text.slice(4, 6)), Number(text.slice(6)));
}

export function writeDate(date: CalendarDate): string {
  return date.replaceAll('-', '');
}
