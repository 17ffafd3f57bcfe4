import fc from 'fast-check';
import { expect, test } from 'vitest';
import { MAX_ITEM_CENTS } from '@/lib/core/money';
import { suggestMaximum } from './suggest-maximum';

test.each([
  [[], 1000],
  [[1], 1000],
  [[10_000], 12_000],
  [[10_001], 15_000],
  [[38_211, 41_250, 9900], 50_000],
  [[7_000_000], 10_000_000],
  [[MAX_ITEM_CENTS], MAX_ITEM_CENTS],
])('%j gives %i', (amounts, maximum) => {
  expect(suggestMaximum(amounts)).toBe(maximum);
});

test('leaves between a fifth and two thirds of headroom', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1000, max: 10 ** 12 }), (largest) => {
      const maximum = suggestMaximum([largest]);
      expect(maximum * 5).toBeGreaterThanOrEqual(largest * 6);
      expect(maximum * 3).toBeLessThanOrEqual(largest * 5);
    }),
  );
});
