import { addDays, type CalendarDate, calendarDate, daysBetween, expandTwoDigitYear } from '@/lib/core/dates';
import { Failure, type Parser } from './failure';
import type { DateOrder } from './notation';
import { findSpreadsheetError, withoutTextMarker } from './spreadsheet';

const MONTHS = 'january february march april may june july august september october november december'.split(
  ' ',
);
const [EARLIEST_YEAR, LATEST_YEAR] = [1930, 2099];
const LONGEST_CHARACTERS = 64;
const REMEMBERED_DATES = 2000;

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s+/i;
/** The day is taken as written: a zone after the time does not move a check to another date. */
const TIME_OF_DAY = /(?:T|,?\s+)\d\d?:\d\d(?::\d\d(?:\.\d+)?)?\s*(?:[ap]m)?\s*(?:Z|UTC|[+-]\d\d:?\d\d)?$/i;
const SEPARATED = /^(\d{1,4})([/.\s-])\s*(\d\d?)\2\s*(\d{1,4})$/;
const MONTH_FIRST = /^([a-z]{3,9})[\s./-]*(\d\d?)(?:st|nd|rd|th)?[\s,./-]+(\d{4}|\d\d)$/i;
const MONTH_BETWEEN = /^(\d{4}|\d\d?)(?:st|nd|rd|th)?[\s./-]*([a-z]{3,9})[\s,./-]*(\d{4}|\d\d?)$/i;

const EXAMPLES: Record<DateOrder, string> = {
  auto: 'month first, like 12/31/2026',
  mdy: 'month first, like 12/31/2026 or 12312026',
  dmy: 'day first, like 31/12/2026 or 31122026',
  ymd: 'year first, like 20261231',
};

const DAY_OR_MONTH_FIRST = new Failure(
  'ambiguous_date',
  'A date with dots could be day first or month first. Write it like 2026-12-31, or set the order in the mapping.',
);

type Parts = [string, string, string];

function assemble(year: string, month: number, day: string, today: CalendarDate): CalendarDate | null {
  const fullYear = year.length === 2 ? expandTwoDigitYear(Number(year), today) : Number(year);
  if (day.length > 2 || fullYear < EARLIEST_YEAR || fullYear > LATEST_YEAR) return null;
  return calendarDate(fullYear, month, Number(day));
}

function inOrder([first, second, third]: Parts, order: DateOrder, today: CalendarDate): CalendarDate | null {
  if (order === 'ymd' || first.length === 4) return assemble(first, Number(second), third, today);
  return order === 'dmy'
    ? assemble(third, Number(second), first, today)
    : assemble(third, Number(first), second, today);
}

/**
 * A day number that Excel shows when a cell loses its date format. Workbooks count from 1900 or from
 * 1904, so it is certain only where the other reading would be years ahead.
 */
function fromDayNumber(digits: string, today: CalendarDate): CalendarDate | null {
  const date = addDays('1899-12-30', Number(digits));
  const daysAhead = daysBetween(today, date);
  return daysAhead >= -2 * 365 && daysAhead <= 365 ? date : null;
}

function fromDigits(written: string, order: DateOrder, today: CalendarDate): CalendarDate | null {
  // Excel takes the date for a number, and drops its leading zero.
  const digits = written.length % 2 === 1 ? `0${written}` : written;
  const cut = (size: number): Parts => [
    digits.slice(0, size),
    digits.slice(size, size + 2),
    digits.slice(size + 2),
  ];
  const yearFirst = digits.length === 8 ? inOrder(cut(4), 'ymd', today) : null;
  if (order === 'ymd' && digits.length === 8) return yearFirst;
  return (
    inOrder(cut(2), order, today) ??
    yearFirst ??
    (written.length === 5 ? fromDayNumber(written, today) : null)
  );
}

function fromMonthName(text: string, order: DateOrder, today: CalendarDate): CalendarDate | null {
  const monthOf = (name: string): number =>
    MONTHS.findIndex((month) => month.startsWith(name.toLowerCase())) + 1;
  const [, leadingName, day = '', year = ''] = MONTH_FIRST.exec(text) ?? [];
  if (leadingName !== undefined) return assemble(year, monthOf(leadingName), day, today);
  const [, first = '', name, last = ''] = MONTH_BETWEEN.exec(text) ?? [];
  if (name === undefined) return null;
  // Excel writes 5-Jan-26 whatever order the file had before, so only a four-digit year comes first.
  if (first.length === 4) return assemble(first, monthOf(name), last, today);
  const isUnclear = order === 'ymd' && first.length === 2 && last.length === 2;
  return isUnclear ? null : assemble(last, monthOf(name), first, today);
}

function readDate(written: string, order: DateOrder, today: CalendarDate): CalendarDate | Failure | null {
  const text = withoutTextMarker(written).replace(WEEKDAY, '').replace(TIME_OF_DAY, '');
  if (/^\d{5,8}$/.test(text)) return fromDigits(text, order, today);
  const [, first, separator, second = '', third = ''] = SEPARATED.exec(text) ?? [];
  if (first === undefined) return fromMonthName(text, order, today);
  const parts: Parts = [first, second, third];
  const date = inOrder(parts, order, today);
  const rival = order === 'auto' && separator === '.' ? inOrder(parts, 'dmy', today) : null;
  return rival === null || rival === date ? date : DAY_OR_MONTH_FIRST;
}

/** A file has few distinct dates, so each is worked out once. All zeros is how a date is left empty. */
export function createDateParser(order: DateOrder, today: CalendarDate): Parser<CalendarDate> {
  const invalid = new Failure(
    'invalid_date',
    `This is not a date on the calendar. Write it ${EXAMPLES[order]}, or as 2026-12-31.`,
  );
  const known = new Map<string, CalendarDate | Failure>();
  return (text) => {
    const remembered = known.get(text);
    if (remembered !== undefined) return remembered;
    if (text.length > LONGEST_CHARACTERS) return invalid;
    if (/^[0/-]+$/.test(text)) return null;
    const date = readDate(text, order, today) ?? findSpreadsheetError(text) ?? invalid;
    if (known.size === REMEMBERED_DATES) known.clear();
    known.set(text, date);
    return date;
  };
}
