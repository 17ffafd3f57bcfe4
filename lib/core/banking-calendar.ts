import { addDays, type CalendarDate, toUtcMidnight } from './dates';

export interface BankingCalendar {
  timeZone: string;
  /** Days on which this bank is closed, beyond weekends and Federal Reserve holidays. */
  closedDays: readonly CalendarDate[];
}

const [SUNDAY, MONDAY, THURSDAY, SATURDAY] = [0, 1, 4, 6];

const FIXED_HOLIDAYS = ['01-01', '06-19', '07-04', '11-11', '12-25'];

/** Each falls on the given weekday within the seven days that begin at `firstDay`. */
const FLOATING_HOLIDAYS = [
  { name: 'Martin Luther King Jr. Day', month: 1, weekday: MONDAY, firstDay: 15 },
  { name: "Washington's Birthday", month: 2, weekday: MONDAY, firstDay: 15 },
  { name: 'Memorial Day', month: 5, weekday: MONDAY, firstDay: 25 },
  { name: 'Labor Day', month: 9, weekday: MONDAY, firstDay: 1 },
  { name: 'Columbus Day', month: 10, weekday: MONDAY, firstDay: 8 },
  { name: 'Thanksgiving', month: 11, weekday: THURSDAY, firstDay: 22 },
];

function isFixedHoliday(date: CalendarDate): boolean {
  return FIXED_HOLIDAYS.includes(date.slice(5));
}

/** The Reserve Banks move a Sunday holiday to Monday, but stay open on the Friday before a Saturday one. */
function isFederalReserveOpen(date: CalendarDate): boolean {
  const midnight = toUtcMidnight(date);
  const [month, day, weekday] = [midnight.getUTCMonth() + 1, midnight.getUTCDate(), midnight.getUTCDay()];
  if (weekday === SATURDAY || weekday === SUNDAY || isFixedHoliday(date)) return false;
  if (weekday === MONDAY && isFixedHoliday(addDays(date, -1))) return false;
  return !FLOATING_HOLIDAYS.some(
    (holiday) =>
      holiday.month === month &&
      holiday.weekday === weekday &&
      day >= holiday.firstDay &&
      day < holiday.firstDay + 7,
  );
}

export function isBankingDay(calendar: BankingCalendar, date: CalendarDate): boolean {
  return isFederalReserveOpen(date) && !calendar.closedDays.includes(date);
}

function stepToBankingDay(calendar: BankingCalendar, from: CalendarDate, step: 1 | -1): CalendarDate {
  let date = addDays(from, step);
  while (!isBankingDay(calendar, date)) date = addDays(date, step);
  return date;
}

export function nextBankingDay(calendar: BankingCalendar, after: CalendarDate): CalendarDate {
  return stepToBankingDay(calendar, after, 1);
}

export function previousBankingDay(calendar: BankingCalendar, before: CalendarDate): CalendarDate {
  return stepToBankingDay(calendar, before, -1);
}
