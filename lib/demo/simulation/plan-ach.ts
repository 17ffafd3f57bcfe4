import { addDays, type CalendarDate, daysBetween, toUtcMidnight } from '@/lib/core/dates';
import { db } from '@/lib/db/client';
import { ACCOUNTS } from '../sample-bank/accounts';
import { type Schedule, STANDING_ENTRIES } from '../sample-bank/originators';
import { type SampleEntry, usualEntry } from './ach-entry';
import { ACH_EVENTS } from './ach-events';
import { Random } from './random';
import type { Checkbooks } from './read-checkbooks';
import type { AchIncident, Script } from './scripts';

export interface AchDelivery {
  postedDate: CalendarDate;
  firstSequence: number;
  entries: readonly SampleEntry[];
}

const EXTRA_INCIDENTS: readonly AchIncident[] = [
  [ACCOUNTS.payables, ACH_EVENTS.taxPayment],
  [ACCOUNTS.subcontractors, ACH_EVENTS.customerPayment],
  [ACCOUNTS.payables, ACH_EVENTS.unknownOriginator],
  [ACCOUNTS.payables, ACH_EVENTS.impostor],
];

/** Entries are numbered on from those already received, so that none is taken for a repeat of another. */
async function nextSequence(): Promise<number> {
  return 1 + (await db().achEntry.count());
}

function fallsOn(schedule: Schedule, day: CalendarDate): boolean {
  if (schedule === 'daily') return true;
  const date = toUtcMidnight(day);
  return 'weekday' in schedule
    ? date.getUTCDay() === schedule.weekday
    : date.getUTCDate() === schedule.dayOfMonth;
}

function play(
  incidents: readonly AchIncident[],
  checkbooks: Checkbooks,
  random: Random,
  postedDate: CalendarDate,
): SampleEntry[] {
  return incidents.flatMap(([account, event]) =>
    event({ checkbook: checkbooks(account), random, postedDate }),
  );
}

/** One night's entries: those that have fallen due since the last, and the script's incidents. */
export async function planAch(
  checkbooks: Checkbooks,
  lastPostedDate: CalendarDate,
  postedDate: CalendarDate,
  script: Script,
): Promise<AchDelivery> {
  const random = new Random('ach', postedDate);
  const length = daysBetween(lastPostedDate, postedDate);
  const days = Array.from({ length }, (_, daysAgo) => addDays(postedDate, -daysAgo));
  const routine = STANDING_ENTRIES.filter(([, , schedule]) => days.some((day) => fallsOn(schedule, day))).map(
    ([account, originator]) => usualEntry(account, originator, random),
  );
  const entries = [...routine, ...play(script.ach(random), checkbooks, random, postedDate)];
  return { postedDate, firstSequence: await nextSequence(), entries };
}

/** A small second file for a day that has had its entries: two good ones, and two bad ones. */
export async function planExtraAch(checkbooks: Checkbooks, postedDate: CalendarDate): Promise<AchDelivery> {
  const firstSequence = await nextSequence();
  const random = new Random('extra ach', firstSequence);
  return { postedDate, firstSequence, entries: play(EXTRA_INCIDENTS, checkbooks, random, postedDate) };
}
