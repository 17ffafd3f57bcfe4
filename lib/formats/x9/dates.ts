import { type CalendarDate, isCalendarDate } from '@/lib/core/dates';

export function readDate(text: string): CalendarDate | null {
  const date = `${text.slice(0, 4)}-${text.slice(4, 6)}-${text.slice(6)}`;
  return isCalendarDate(date) ? date : null;
}

export function writeDate(date: CalendarDate): string {
  return date.replaceAll('-', '');
}
