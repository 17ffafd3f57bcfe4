import {
  addDays,
  type CalendarDate,
  calendarDate,
  daysBetween,
  expandTwoDigitYear,
  yearOf,
} from '@/lib/core/dates';

export function readDate(text: string, today: CalendarDate): CalendarDate | null {
  const [, year, month, day] = /^(\d\d)(\d\d)(\d\d)$/.exec(text) ?? [];
  return calendarDate(expandTwoDigitYear(Number(year), today), Number(month), Number(day));
}

export function writeDate(date: CalendarDate): string {
  return date.slice(2).replaceAll('-', '');
}

/** A settlement date has no year, so it is the day of that number which lies closest to `near`. */
export function readDayOfYear(text: string, near: CalendarDate): CalendarDate | null {
  if (!/^\d{3}$/.test(text)) return null;
  const distance = (date: CalendarDate): number => Math.abs(daysBetween(near, date));
  const [closest] = [-1, 0, 1]
    .map((offset) => yearOf(near) + offset)
    .map((year) => ({ year, date: addDays(`${year}-01-01`, Number(text) - 1) }))
    .sort((one, other) => distance(one.date) - distance(other.date));
  return closest && yearOf(closest.date) === closest.year ? closest.date : null;
}

export function writeDayOfYear(date: CalendarDate): string {
  return String(daysBetween(`${yearOf(date)}-01-01`, date) + 1).padStart(3, '0');
}
