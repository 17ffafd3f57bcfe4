import { expect, test } from 'vitest';
import { countsFrom, latestDueAt, nextDueAt } from './due-times';

const CHICAGO = { timeZone: 'America/Chicago', closedDays: ['2026-12-02'] };
const by = (dueTime, ...weekdays) => ({ dueTime, weekdays });

test.each([
  ['skips Thanksgiving', by('16:00'), '2026-11-25T22:00:00Z', '2026-11-27T22:00:00Z'],
  ["skips the bank's closed day", by('16:00'), '2026-12-01T22:00:00Z', '2026-12-03T22:00:00Z'],
  [
    'keeps a chosen weekday on a holiday',
    by('16:00', 'thursday'),
    '2026-11-19T22:00:00Z',
    '2026-11-26T22:00:00Z',
  ],
  ['follows the wall clock out of summer time', by('16:00'), '2026-10-30T21:00:00Z', '2026-11-02T22:00:00Z'],
  [
    'is an hour on where its time is skipped',
    by('02:30', 'sunday'),
    '2027-03-07T08:30:00Z',
    '2027-03-14T08:30:00Z',
  ],
])('the next due time %s', (_what, timing, earlier, later) => {
  expect(nextDueAt(CHICAGO, timing, new Date(earlier))).toEqual(new Date(later));
  expect(latestDueAt(CHICAGO, timing, new Date(later))).toEqual(new Date(later));
  expect(latestDueAt(CHICAGO, timing, new Date(Date.parse(later) - 1))).toEqual(new Date(earlier));
});

test.each([
  ['its own day', by('12:00'), '2026-11-30T18:00:00Z', '2026-11-30T06:00:00Z'],
  ['Friday evening, for Monday morning', by('08:00'), '2026-11-30T14:00:00Z', '2026-11-27T23:00:00Z'],
  [
    'Sunday evening, if Sunday has a file',
    by('08:00', 'sunday', 'monday'),
    '2026-11-30T14:00:00Z',
    '2026-11-29T23:00:00Z',
  ],
])('a file counts from %s', (_what, timing, dueAt, from) => {
  expect(countsFrom(CHICAGO, timing, new Date(dueAt))).toEqual(new Date(from));
});
