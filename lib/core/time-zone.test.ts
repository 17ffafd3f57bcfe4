import { expect, test } from 'vitest';
import { dateIn, instantIn, isTimeZone } from './time-zone';

test.each([
  ['America/Chicago', true],
  ['Pacific/Guam', true],
  ['-06:00', false],
  ['Chicago', false],
  ['', false],
])('%j is a named zone: %s', (name, named) => {
  expect(isTimeZone(name)).toBe(named);
});

test.each([
  ['2026-11-26T05:59:59Z', '2026-11-25'],
  ['2026-11-26T06:00:00Z', '2026-11-26'],
])('%s is %s in Chicago', (instant, date) => {
  expect(dateIn('America/Chicago', new Date(instant))).toBe(date);
});

test.each([
  ['a time that is skipped moves forward', '2026-03-08', '02:30', '2026-03-08T08:30:00Z'],
  ['a time that comes twice is its first', '2026-11-01', '01:30', '2026-11-01T06:30:00Z'],
])('%s', (_name, date, time, instant) => {
  expect(instantIn('America/Chicago', date, time)).toEqual(new Date(instant));
});
