import type { BankingCalendar } from '@/lib/core/banking-calendar';
import type { CalendarDate } from '@/lib/core/dates';
import { instantIn } from '@/lib/core/time-zone';

export const SAMPLE_BANK = {
  name: 'Heron Valley Bank',
  routingNumber: '123456780',
  timeZone: 'America/Chicago',
} as const;

export const SECOND_ROUTING_NUMBER = '123456793';

export const OPENING_CALENDAR: BankingCalendar = { timeZone: SAMPLE_BANK.timeZone, closedDays: [] };

/** The noon cutoff falls between the review and the check run. */
const TIMETABLE = { opening: '07:30', presentment: '08:00', review: '09:40', checkRun: '15:20' } as const;

export function timeOf(event: keyof typeof TIMETABLE, day: CalendarDate): Date {
  return instantIn(SAMPLE_BANK.timeZone, day, TIMETABLE[event]);
}
