import { expect, test } from 'vitest';
import { isRoutingNumber, maskAccount, withoutLeadingZeros } from './identifiers';

test.each([
  ['123456780', true],
  ['121042882', true],
  ['011000015', true],
  ['121042881', false],
  ['211042882', false],
  ['000000000', false],
  ['11000015', false],
  ['1210428820', false],
  ['12104288x', false],
])('%s is a routing number: %s', (text, valid) => {
  expect(isRoutingNumber(text)).toBe(valid);
});

test.each([
  ['001200', '1200'],
  ['000', '0'],
  ['099999999999999999999', '99999999999999999999'],
])('%s is compared as %s', (digits, canonical) => {
  expect(withoutLeadingZeros(digits)).toBe(canonical);
});

test('an account is masked to its last four digits', () => {
  expect(maskAccount('4100200300')).toBe('••0300');
});
