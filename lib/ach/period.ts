import { Temporal } from 'temporal-polyfill';
import type { CalendarDate } from '@/lib/core/dates';
import type { AchPeriod } from '@/lib/db/generated/enums';

export interface DateSpan {
  first: CalendarDate;
  last: CalendarDate;
}

/** The calendar day, week, month or year that a date lies in. A week starts on Monday. */
export function periodAround(date: CalendarDate, period: AchPeriod): DateSpan {
  const day = Temporal.PlainDate.from(date);
  const [place, length] = {
    day: [1, 1] as const,
    week: [day.dayOfWeek, day.daysInWeek] as const,
    month: [day.day, day.daysInMonth] as const,
    year: [day.dayOfYear, day.daysInYear] as const,
  }[period];
  return {
    first: day.subtract({ days: place - 1 }).toString(),
    last: day.add({ days: length - place }).toString(),
  };
}
