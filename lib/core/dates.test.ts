import { expect, test } from 'vitest';
import { addDays, daysBetween, expandTwoDigitYear, formatDate, isCalendarDate } from './dates';

test.each([
  ['2026-11-25', true],
  ['2028-02-29', true],
  ['2000-02-29', true],
  ['2100-02-29', false],
  ['2026-02-29', false],
  ['2026-04-31', false],
  ['2026-13-01', false],
  ['2026-00-10', false],
  ['2026-01-00', false],
  ['0026-01-01', false],
  ['2026-1-5', false],
  ['2026-11-25T00:00', false],
])('%s is a date: %s', (text, real) => {
  expect(isCalendarDate(text)).toBe(real);
});

test.each([
  ['2026-12-31', 1, '2027-01-01'],
  ['2028-02-28', 2, '2028-03-01'],
  ['2026-03-07', 2, '2026-03-09'],
  ['2026-11-25', -180, '2026-05-29'],
])('%s and %i days is %s', (from, days, to) => {
  expect([addDays(from, days), daysBetween(from, to)]).toEqual([to, days]);
});

test.each([
  [26, '2026-11-25', 2026],
  [46, '2026-11-25', 2046],
  [47, '2026-11-25', 1947],
  [0, '2026-11-25', 2000],
  [99, '2026-11-25', 1999],
  [5, '2090-01-01', 2105],
])('year %i, read on %s, is %i', (digits, today, year) => {
  expect(expandTwoDigitYear(digits, today)).toBe(year);
});

test('a date is shown as the same day', () => {
  expect(formatDate('2027-01-01')).toBe('Jan 1, 2027');
});
