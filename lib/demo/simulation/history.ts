import { nextBankingDay, previousBankingDay } from '@/lib/core/banking-calendar';
import { addDays, type CalendarDate, daysBetween, toUtcMidnight } from '@/lib/core/dates';
import { dateIn } from '@/lib/core/time-zone';
import { OPENING_CALENDAR, SAMPLE_BANK } from '../sample-bank/bank';
import { type Script, SCRIPTS } from './scripts';

/** A file costs the same however little it holds, so all before this is lived a week at a time. */
const DAYS_LIVED_SINGLY = 7;

/** The banking day on whose morning a visitor arrives: today at the bank, unless it is closed. */
export function arrivalDay(realNow: Date): CalendarDate {
  return nextBankingDay(OPENING_CALENDAR, addDays(dateIn(SAMPLE_BANK.timeZone, realNow), -1));
}

/** Where the history goes from one morning, and what happens on the way. */
export function stretchFrom(
  day: CalendarDate,
  arrival: CalendarDate,
): { until: CalendarDate; script: Script } {
  const sunday = addDays(day, 7 - toUtcMidnight(day).getUTCDay());
  const nextWeek = nextBankingDay(OPENING_CALENDAR, sunday);
  if (daysBetween(nextWeek, arrival) >= DAYS_LIVED_SINGLY) return { until: nextWeek, script: SCRIPTS.week };

  const until = nextBankingDay(OPENING_CALENDAR, day);
  if (until === arrival) return { until, script: SCRIPTS.showcase };
  const isEve = until === previousBankingDay(OPENING_CALENDAR, arrival);
  return { until, script: isEve ? SCRIPTS.eve : SCRIPTS.ordinary };
}
