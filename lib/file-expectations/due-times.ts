import { EVENING_BEGINS } from '@/lib/bank/expected-files';
import { type BankingCalendar, isBankingDay } from '@/lib/core/banking-calendar';
import { addDays, type CalendarDate, toUtcMidnight } from '@/lib/core/dates';
import { type ClockTime, dateIn, instantIn } from '@/lib/core/time-zone';
import type { Weekday } from '@/lib/db/generated/enums';
import { WEEKDAYS } from './vocabulary';

export interface Timing {
  dueTime: ClockTime;
  /** Empty for every banking day. */
  weekdays: readonly Weekday[];
}

const NOON = '12:00';

function isDueOn(calendar: BankingCalendar, { weekdays }: Timing, day: CalendarDate): boolean {
  if (weekdays.length === 0) return isBankingDay(calendar, day);
  const daysSinceMonday = (toUtcMidnight(day).getUTCDay() + 6) % 7;
  return weekdays.some((weekday) => WEEKDAYS.indexOf(weekday) === daysSinceMonday);
}

function firstDay(from: CalendarDate, step: 1 | -1, fits: (day: CalendarDate) => boolean): CalendarDate {
  let day = from;
  while (!fits(day)) day = addDays(day, step);
  return day;
}

export function nextDueAt(calendar: BankingCalendar, timing: Timing, after: Date): Date {
  const dueAt = (day: CalendarDate): Date => instantIn(calendar.timeZone, day, timing.dueTime);
  const today = dateIn(calendar.timeZone, after);
  return dueAt(firstDay(today, 1, (day) => isDueOn(calendar, timing, day) && dueAt(day) > after));
}

export function latestDueAt(calendar: BankingCalendar, timing: Timing, until: Date): Date {
  const dueAt = (day: CalendarDate): Date => instantIn(calendar.timeZone, day, timing.dueTime);
  const today = dateIn(calendar.timeZone, until);
  return dueAt(firstDay(today, -1, (day) => isDueOn(calendar, timing, day) && dueAt(day) <= until));
}

/** Every day gets a look, since the bank may open or close a day after this is stored. */
export function nextLookAt(calendar: BankingCalendar, { dueTime }: Timing, after: Date): Date {
  return nextDueAt(calendar, { dueTime, weekdays: WEEKDAYS }, after);
}

/**
 * From when a file counts: its own day, so that yesterday's late file cannot stand in for today's.
 * One that is due in the morning may also come from the evening of the last working day.
 */
export function countsFrom(calendar: BankingCalendar, timing: Timing, dueAt: Date): Date {
  const dueDay = dateIn(calendar.timeZone, dueAt);
  if (timing.dueTime >= NOON) return instantIn(calendar.timeZone, dueDay, '00:00');
  const isWorked = (day: CalendarDate): boolean =>
    isBankingDay(calendar, day) || isDueOn(calendar, timing, day);
  return instantIn(calendar.timeZone, firstDay(addDays(dueDay, -1), -1, isWorked), EVENING_BEGINS);
}
