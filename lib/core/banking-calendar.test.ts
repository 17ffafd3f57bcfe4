import { expect, test } from 'vitest';
import { isBankingDay, nextBankingDay, previousBankingDay } from './banking-calendar';
import { addDays, toUtcMidnight } from './dates';

const calendar = { timeZone: 'America/Chicago', closedDays: [] };
const isWeekend = (date) => [0, 6].includes(toUtcMidnight(date).getUTCDay());

test.each([
  [2026, '01-01 01-19 02-16 05-25 06-19 09-07 10-12 11-11 11-26 12-25'],
  [2027, '01-01 01-18 02-15 05-31 07-05 09-06 10-11 11-11 11-25'],
])('the Federal Reserve closes on exactly these weekdays of %i', (year, holidays) => {
  const days = Array.from({ length: 365 }, (_, index) => addDays(`${year}-01-01`, index));
  const closed = days.filter((day) => !isBankingDay(calendar, day));
  expect(closed.filter((day) => !isWeekend(day)).map((day) => day.slice(5))).toEqual(holidays.split(' '));
  expect(closed.filter(isWeekend)).toEqual(days.filter(isWeekend));
});

test.each([
  ['Thanksgiving', '2026-11-25', '2026-11-27', []],
  ['a Saturday holiday', '2026-07-03', '2026-07-06', []],
  ['a Sunday holiday', '2027-07-02', '2027-07-06', []],
  ["the bank's own closed day", '2026-11-25', '2026-11-30', ['2026-11-27']],
])('steps over %s in both directions', (_name, before, after, closedDays) => {
  expect(nextBankingDay({ ...calendar, closedDays }, before)).toBe(after);
  expect(previousBankingDay({ ...calendar, closedDays }, after)).toBe(before);
});
