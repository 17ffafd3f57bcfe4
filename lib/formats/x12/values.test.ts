import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatDecimal, MAX_ITEM_CENTS } from '@/lib/core/money';
import { readAmount, readDate } from './values';

test.each([
  ['100', 10000],
  ['1.1', 110],
  ['.07', 7],
  ['12.', 1200],
  ['-0', 0],
  ['+4.3500', 435],
])('reads the amount %s', (text, cents) => {
  expect(readAmount(text)).toBe(cents);
});

test.each(['', '.', '-', '1e3', '1,000', '1.005', '5-', '100000000000'])('reads no amount in %j', (text) => {
  expect(readAmount(text)).toBeNull();
});

test('reads every amount exactly', () => {
  fc.assert(
    fc.property(fc.integer({ min: -MAX_ITEM_CENTS, max: MAX_ITEM_CENTS }), (cents) => {
      expect(readAmount(formatDecimal(cents))).toBe(cents);
    }),
  );
});

test('reads only real dates with their century', () => {
  expect(['20261102', '20260230', '261102'].map(readDate)).toEqual(['2026-11-02', null, null]);
});
