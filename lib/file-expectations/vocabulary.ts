import { Weekday } from '@/lib/db/generated/enums';

/** From Monday. */
export const WEEKDAYS: readonly Weekday[] = Object.values(Weekday);

export function labelOfWeekday(weekday: Weekday): string {
  return weekday.charAt(0).toUpperCase() + weekday.slice(1);
}

export function describeDays(weekdays: readonly Weekday[]): string {
  if (weekdays.length === 0) return 'Every banking day';
  if (weekdays.length === WEEKDAYS.length) return 'Every day';
  return new Intl.ListFormat('en-US').format(weekdays.map(labelOfWeekday));
}
