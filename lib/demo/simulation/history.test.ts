import { expect, test } from 'vitest';
import { timeOf } from '../sample-bank/bank';
import { arrivalDay, stretchFrom } from './history';
import { SCRIPTS } from './scripts';

test.each([
  ['on the Sunday when the clocks change', '2027-03-14T15:00Z', '2027-03-15T13:00Z'],
  ['on Thanksgiving', '2026-11-26T16:00Z', '2026-11-27T14:00Z'],
  ['a minute before midnight at the bank', '2026-12-10T05:59Z', '2026-12-09T14:00Z'],
])('first started %s, the demo stands on a banking morning', (_when, realNow, morning) => {
  expect(timeOf('presentment', arrivalDay(new Date(realNow)))).toEqual(new Date(morning));
});

test.each([
  ['2026-10-05', '2026-10-13', 'week'],
  ['2026-11-12', '2026-11-16', 'week'],
  ['2026-11-16', '2026-11-17', 'ordinary'],
  ['2026-11-24', '2026-11-25', 'eve'],
  ['2026-11-25', '2026-11-27', 'showcase'],
])('on the way to the day after Thanksgiving, %s leads to %s', (day, until, script) => {
  expect(stretchFrom(day, '2026-11-27')).toEqual({ until, script: SCRIPTS[script] });
});
