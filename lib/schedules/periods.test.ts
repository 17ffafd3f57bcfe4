import fc from 'fast-check';
import { expect, test } from 'vitest';
import { addDays } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import { firstOpenDay } from '@/lib/ledger/booking';
import { dueDay, duePeriods, latestCompletePeriod, periodFrom } from './periods';

const calendar = { timeZone: 'America/Chicago', closedDays: ['2026-12-24'] };
const timing = (frequency, followsFeed = false) => ({ calendar, frequency, followsFeed });

test.each([
  ['banking_day', '2026-11-25', '2026-11-25', '2026-11-28'],
  ['banking_day', '2026-12-24', '2026-12-28', '2026-12-30'],
  ['calendar_day', '2026-11-28', '2026-11-28', '2026-12-01'],
  ['weekly', '2026-12-28', '2027-01-03', '2027-01-05'],
  ['monthly', '2028-02-01', '2028-02-29', '2028-03-02'],
  ['monthly', '2026-12-01', '2026-12-31', '2027-01-05'],
])('%s from %s ends on %s, and is due on %s', (frequency, from, to, due) => {
  const period = periodFrom(timing(frequency), from);
  expect([period.to, dueDay(timing(frequency), period)]).toEqual([to, due]);
});

test('a statement is due on the next banking day', () => {
  expect(latestCompletePeriod(timing('banking_day', true), '2026-11-30')).toEqual({
    from: '2026-11-26',
    to: '2026-11-27',
  });
});

test('however seldom a worker looks, each closed day is covered once, and no open one', () => {
  const frequencies = fc.constantFrom('calendar_day', 'banking_day', 'weekly', 'monthly');
  fc.assert(
    fc.property(frequencies, fc.array(fc.nat(45), { maxLength: 12 }), (frequency, gaps) => {
      let today = '2026-10-15';
      let nextDay = addDays(latestCompletePeriod(timing(frequency), today).to, 1);
      for (const gap of gaps) {
        today = addDays(today, gap);
        const periods = duePeriods(timing(frequency), nextDay, today);
        expect(periods.length).toBeLessThanOrEqual(LIMITS.catchUpRuns);
        for (const { from, to } of periods) {
          expect(from).toBe(nextDay);
          expect(to < firstOpenDay(calendar, today)).toBe(true);
          nextDay = addDays(to, 1);
        }
        expect(periodFrom(timing(frequency), nextDay).to >= firstOpenDay(calendar, today)).toBe(true);
      }
    }),
    { seed: 8 },
  );
});
