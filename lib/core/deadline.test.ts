import { expect, test } from 'vitest';
import { deadlineFor } from './deadline';

const calendar = { timeZone: 'America/Chicago', closedDays: ['2026-12-24'] };

test.each([
  ['an ordinary day', '2026-11-23', '2026-11-24T11:00Z', '2026-11-24T18:00Z', false],
  ['a holiday', '2026-11-25', '2026-11-26T11:00Z', '2026-11-27T18:00Z', false],
  ['posted on a Saturday', '2026-11-28', '2026-11-28T20:00Z', '2026-11-30T18:00Z', false],
  ['a closed day, a holiday and a weekend', '2026-12-23', '2026-12-24T11:00Z', '2026-12-28T18:00Z', false],
  ['exactly an hour left', '2026-11-23', '2026-11-24T17:00Z', '2026-11-24T18:00Z', false],
  ['just under an hour left', '2026-11-23', '2026-11-24T17:00:00.001Z', '2026-11-25T18:00Z', true],
  ["late, but in time for today's cutoff", '2026-11-02', '2026-11-24T17:00Z', '2026-11-24T18:00Z', true],
  ['late, on the eve of a holiday', '2026-11-23', '2026-11-25T19:00Z', '2026-11-27T18:00Z', true],
  ['the clocks go forward', '2026-03-06', '2026-03-07T11:00Z', '2026-03-09T17:00Z', false],
  ['the clocks go back', '2026-10-30', '2026-10-31T11:00Z', '2026-11-02T18:00Z', false],
])('a noon cutoff: %s', (_name, posted, now, at, late) => {
  expect(deadlineFor(calendar, '12:00', posted, new Date(now))).toEqual({ at: new Date(at), late });
});

test("an evening cutoff falls on the bank's day, though it is the next day in UTC", () => {
  expect(deadlineFor(calendar, '20:00', '2026-11-02', new Date('2026-11-25T00:30Z'))).toEqual({
    at: new Date('2026-11-25T02:00Z'),
    late: true,
  });
});
