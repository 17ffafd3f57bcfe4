import { expect, test } from 'vitest';
import { formatInstant } from './format-instant';

test.each([
  ['full', 'Nov 27, 2026, 12:00 PM CST'],
  ['deadline', 'Fri, Nov 27 at 12:00 PM CST'],
  ['date', 'Nov 27, 2026'],
  ['time', '12:00 PM CST'],
] as const)('the %s format reads "%s"', (format, expected) => {
  expect(formatInstant(new Date('2026-11-27T18:00:00Z'), 'America/Chicago', format)).toBe(expected);
});

test("the day is the bank's, not UTC's", () => {
  expect(formatInstant(new Date('2027-01-01T02:05:00Z'), 'America/Los_Angeles', 'full')).toBe(
    'Dec 31, 2026, 6:05 PM PST',
  );
});

test('the hour that repeats when clocks go back is told apart by its zone', () => {
  expect(formatInstant(new Date('2026-11-01T06:30:00Z'), 'America/Chicago', 'time')).toBe('1:30 AM CDT');
  expect(formatInstant(new Date('2026-11-01T07:30:00Z'), 'America/Chicago', 'time')).toBe('1:30 AM CST');
});
