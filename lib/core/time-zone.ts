import { Temporal } from 'temporal-polyfill';
import type { CalendarDate } from './dates';

/** A wall-clock time, as `HH:MM`. */
export type ClockTime = string;

/** True for a named zone. A fixed offset would put the cutoff an hour out for half the year. */
export function isTimeZone(name: string): boolean {
  try {
    Temporal.Instant.fromEpochMilliseconds(0).toZonedDateTimeISO(name);
    return /^[A-Za-z]/.test(name);
  } catch {
    return false;
  }
}

export function dateIn(timeZone: string, instant: Date): CalendarDate {
  return Temporal.Instant.fromEpochMilliseconds(instant.getTime())
    .toZonedDateTimeISO(timeZone)
    .toPlainDate()
    .toString();
}

export function instantIn(timeZone: string, date: CalendarDate, time: ClockTime): Date {
  return new Date(Temporal.PlainDateTime.from(`${date}T${time}`).toZonedDateTime(timeZone).epochMilliseconds);
}

export function clockTimeIn(timeZone: string, instant: Date): ClockTime {
  return Temporal.Instant.fromEpochMilliseconds(instant.getTime())
    .toZonedDateTimeISO(timeZone)
    .toPlainTime()
    .toString()
    .slice(0, 5);
}
