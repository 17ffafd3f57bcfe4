import { type BankingCalendar, isBankingDay, nextBankingDay } from '@/lib/core/banking-calendar';
import { addDays, type CalendarDate, type Period, toUtcMidnight } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import type { Frequency } from '@/lib/db/generated/enums';

export interface Timing {
  calendar: BankingCalendar;
  frequency: Frequency;
  /** A statement repeats the core's feed, which comes overnight, and need not wait for the books to close. */
  followsFeed: boolean;
}

const ENDS_ON: Record<Frequency, (day: CalendarDate, calendar: BankingCalendar) => boolean> = {
  calendar_day: () => true,
  banking_day: (day, calendar) => isBankingDay(calendar, day),
  weekly: (day) => toUtcMidnight(day).getUTCDay() === 0,
  monthly: (day) => addDays(day, 1).endsWith('-01'),
};

export function periodFrom({ frequency, calendar }: Timing, from: CalendarDate): Period {
  let to = from;
  while (!ENDS_ON[frequency](to, calendar)) to = addDays(to, 1);
  return { from, to };
}

function periodAround(timing: Timing, day: CalendarDate): Period {
  let from = day;
  while (!ENDS_ON[timing.frequency](addDays(from, -1), timing.calendar)) from = addDays(from, -1);
  return periodFrom(timing, from);
}

/** The first day on which a period's figures are complete. The books close as the next banking day ends. */
export function dueDay({ calendar, followsFeed }: Timing, { to }: Period): CalendarDate {
  return addDays(nextBankingDay(calendar, to), followsFeed ? 0 : 1);
}

export function latestCompletePeriod(timing: Timing, today: CalendarDate): Period {
  let period = periodAround(timing, today);
  while (dueDay(timing, period) > today) period = periodAround(timing, addDays(period.from, -1));
  return period;
}

/** The complete periods from `nextDay` on. When there are too many, the oldest are joined, so that no day is lost. */
export function duePeriods(timing: Timing, nextDay: CalendarDate, today: CalendarDate): Period[] {
  const due: Period[] = [];
  let period = periodFrom(timing, nextDay);
  while (dueDay(timing, period) <= today) {
    due.push(period);
    period = periodFrom(timing, addDays(period.to, 1));
  }
  return due
    .slice(-LIMITS.catchUpRuns)
    .map((kept, index) => (index === 0 ? { ...kept, from: nextDay } : kept));
}
