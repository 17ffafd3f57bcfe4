import { Temporal } from 'temporal-polyfill';
import { ZONE } from '../world';

const HOUR = 3_600_000;
const [MONDAY, THURSDAY, FRIDAY] = [1, 4, 5];

const FIXED_HOLIDAYS = ['01-01', '06-19', '07-04', '11-11', '12-25'];
/** The month, the weekday, and the first date on which it can fall. */
const MOVING_HOLIDAYS = [
  [1, MONDAY, 15],
  [2, MONDAY, 15],
  [5, MONDAY, 25],
  [9, MONDAY, 1],
  [10, MONDAY, 8],
  [11, THURSDAY, 22],
];

export function plusDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * 24 * HOUR).toISOString().slice(0, 10);
}

export function mondayOf(date: string): string {
  return plusDays(date, MONDAY - Temporal.PlainDate.from(date).dayOfWeek);
}

export function instantOf(date: string, time: string): number {
  return Temporal.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(ZONE).epochMilliseconds;
}

export function dateOf(instant: number): string {
  return Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(ZONE).toPlainDate().toString();
}

export function isWeekend(date: string): boolean {
  return Temporal.PlainDate.from(date).dayOfWeek > FRIDAY;
}

export function isHoliday(date: string): boolean {
  const { month, day, dayOfWeek } = Temporal.PlainDate.from(date);
  const isFixed = (one: string) => FIXED_HOLIDAYS.includes(one.slice(5));
  return (
    isFixed(date) ||
    (dayOfWeek === MONDAY && isFixed(plusDays(date, -1))) ||
    MOVING_HOLIDAYS.some(
      ([itsMonth, weekday, first]) =>
        month === itsMonth && dayOfWeek === weekday && day >= first && day < first + 7,
    )
  );
}

export function isBankingDay(closedDays: string[], date: string): boolean {
  return !isWeekend(date) && !isHoliday(date) && !closedDays.includes(date);
}

export function nextBankingDay(closedDays: string[], date: string): string {
  const next = plusDays(date, 1);
  return isBankingDay(closedDays, next) ? next : nextBankingDay(closedDays, next);
}

export function deadlineOf({ closedDays, now }, postedDate: string, cutoffTime: string) {
  const regular = nextBankingDay(closedDays, postedDate);
  let day = regular;
  while (instantOf(day, cutoffTime) < now + HOUR) day = nextBankingDay(closedDays, day);
  return { deadline: instantOf(day, cutoffTime), late: day !== regular };
}
