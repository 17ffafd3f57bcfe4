import { addDays, type CalendarDate, type Period } from '@/lib/core/dates';
import { invalid } from '@/lib/core/errors';
import type { DateFilter } from '../report';

type GivenDates = Partial<Period & { date: CalendarDate }>;

function monthUpTo(to: CalendarDate): Period {
  return { from: `${to.slice(0, -2)}01`, to };
}

const INITIAL_PERIODS = {
  this_month: monthUpTo,
  last_month: (today: CalendarDate): Period => monthUpTo(addDays(monthUpTo(today).from, -1)),
  last_30_days: (today: CalendarDate): Period => ({ from: addDays(today, -29), to: today }),
};

/** A range without an end runs to today, and one without a start begins with the month of its end. */
export function periodOf(filter: DateFilter | undefined, given: GivenDates, today: CalendarDate): Period {
  const { from, to, date = today } = given;
  if (filter?.kind !== 'range') return { from: date, to: date };
  if (from === undefined) return to === undefined ? INITIAL_PERIODS[filter.initial](today) : monthUpTo(to);
  if (to !== undefined && to < from) throw invalid('to', 'The last day cannot be before the first.');
  return { from, to: to ?? (from > today ? from : today) };
}

/** The filters that ask a report for a period. A report of one day takes the period's last. */
export function periodQuery(filter: DateFilter | undefined, { from, to }: Period): GivenDates {
  if (filter === undefined) return {};
  return filter.kind === 'range' ? { from, to } : { date: to };
}
