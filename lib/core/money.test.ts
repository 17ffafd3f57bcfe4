import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  formatDecimal,
  formatDollars,
  MAX_ITEM_CENTS,
  parseDollars,
  sumCents,
  toCents,
  toTotalCents,
} from './money';

test.each([
  ['1250', 125_000],
  ['$1,250.00', 125_000],
  [' $ 19.99 ', 1999],
  ['.5', 50],
  ['5.', 500],
  ['0', 0],
  ['1.15', 115],
  ['99,999,999,999.99', MAX_ITEM_CENTS],
])('%j is %i cents', (text, cents) => {
  expect(parseDollars(text)).toBe(cents);
});

test.each(['', '.', '$', '-1', '1,25', '1.250,00', '0,125', '1.005', '1e3', '1 250', '0x10', '100000000000'])(
  '%j is not guessed at',
  (text) => {
    expect(parseDollars(text)).toBeNull();
  },
);

test.each([
  [0, '0.00', '$0.00'],
  [5, '0.05', '$0.05'],
  [99_999, '999.99', '$999.99'],
  [-125_000, '-1250.00', '-$1,250.00'],
  [Number.MAX_SAFE_INTEGER, '90071992547409.91', '$90,071,992,547,409.91'],
])('%i cents are written %s and %s', (cents, decimal, dollars) => {
  expect([formatDecimal(cents), formatDollars(cents)]).toEqual([decimal, dollars]);
});

test('every amount reads back as it was written', () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: MAX_ITEM_CENTS }), (cents) => {
      expect([parseDollars(formatDollars(cents)), parseDollars(formatDecimal(cents))]).toEqual([
        cents,
        cents,
      ]);
    }),
    { seed: 1 },
  );
});

test('an amount that a number cannot hold is a fault, while a total stops at the largest', () => {
  expect(() => toCents(2n ** 53n + 1n)).toThrow('safe integer');
  expect([toTotalCents(null), toTotalCents(7n), toTotalCents(2n ** 60n)]).toEqual([
    0,
    7,
    Number.MAX_SAFE_INTEGER,
  ]);
  expect(sumCents([MAX_ITEM_CENTS, 1])).toBe(10 ** 13);
});
