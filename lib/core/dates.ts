/** A day without a zone, as `YYYY-MM-DD`. Two of them compare correctly as text. */
export type CalendarDate = string;

/** Both days are included. */
export interface Period {
  from: CalendarDate;
  to: CalendarDate;
}

const DAY_MILLISECONDS = 86_400_000;
const MONTH_DAYS = [31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31];

function daysInMonth(year: number, month: number): number {
  const leap = year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0);
  return month === 2 && leap ? 29 : (MONTH_DAYS[month - 1] ?? 0);
}

/** Null when the calendar has no such day. Months count from 1. */
export function calendarDate(year: number, month: number, day: number): CalendarDate | null {
  if (!(year >= 1000 && year <= 9999 && day >= 1 && day <= daysInMonth(year, month))) return null;
  return `${year}-${month < 10 ? '0' : ''}${month}-${day < 10 ? '0' : ''}${day}`;
}

export function isCalendarDate(text: string): boolean {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  return parts !== null && calendarDate(Number(parts[1]), Number(parts[2]), Number(parts[3])) !== null;
}

export function yearOf(date: CalendarDate): number {
  return Number(date.slice(0, 4));
}

/** The year ending in those two digits that lies from 79 years before this one to 20 after. */
export function expandTwoDigitYear(twoDigits: number, today: CalendarDate): number {
  const latest = yearOf(today) + 20;
  return latest - ((latest - twoDigits) % 100);
}

/** Prisma carries a `date` column as midnight UTC. */
export function toUtcMidnight(date: CalendarDate): Date {
  return new Date(`${date}T00:00:00Z`);
}

export function fromUtcMidnight(midnight: Date): CalendarDate {
  return midnight.toISOString().slice(0, -'T00:00:00.000Z'.length);
}

export function addDays(date: CalendarDate, days: number): CalendarDate {
  return fromUtcMidnight(new Date(toUtcMidnight(date).getTime() + days * DAY_MILLISECONDS));
}

export function daysBetween(earlier: CalendarDate, later: CalendarDate): number {
  return (toUtcMidnight(later).getTime() - toUtcMidnight(earlier).getTime()) / DAY_MILLISECONDS;
}

const DATE_FORMAT = new Intl.DateTimeFormat('en-US', { dateStyle: 'medium', timeZone: 'UTC' });

/** `Nov 25, 2026` */
export function formatDate(date: CalendarDate): string {
  return DATE_FORMAT.format(toUtcMidnight(date));
}

export function formatPeriod({ from, to }: { from: CalendarDate | null; to: CalendarDate | null }): string {
  if (from === null) return to === null ? 'All dates' : `Through ${formatDate(to)}`;
  if (to === null) return `From ${formatDate(from)}`;
  return from === to ? formatDate(from) : `${formatDate(from)} to ${formatDate(to)}`;
}
