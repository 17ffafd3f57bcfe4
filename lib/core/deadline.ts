import { type BankingCalendar, nextBankingDay } from './banking-calendar';
import { addDays, type CalendarDate } from './dates';
import { type ClockTime, dateIn, instantIn } from './time-zone';

const LEAST_NOTICE_MILLISECONDS = 60 * 60 * 1000;

export interface Deadline {
  at: Date;
  /** The regular deadline could not be kept, so the bank's legal time to return the item may be over. */
  late: boolean;
}

/** The first cutoff at or after an instant. */
export function nextCutoff(calendar: BankingCalendar, cutoffTime: ClockTime, earliest: Date): Date {
  let day = addDays(dateIn(calendar.timeZone, earliest), -1);
  let cutoff: Date;
  do {
    day = nextBankingDay(calendar, day);
    cutoff = instantIn(calendar.timeZone, day, cutoffTime);
  } while (cutoff < earliest);
  return cutoff;
}

/** The deadline of an item that becomes an exception at `now`. A client always gets at least an hour. */
export function deadlineFor(
  calendar: BankingCalendar,
  cutoffTime: ClockTime,
  postedDate: CalendarDate,
  now: Date,
): Deadline {
  const earliest = new Date(now.getTime() + LEAST_NOTICE_MILLISECONDS);
  const regular = instantIn(calendar.timeZone, nextBankingDay(calendar, postedDate), cutoffTime);
  if (regular >= earliest) return { at: regular, late: false };
  return { at: nextCutoff(calendar, cutoffTime, earliest), late: true };
}
