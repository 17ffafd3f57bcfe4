import { expect, test } from 'vitest';
import { amountSlip, serialsOneSlipFrom } from './slips';

test.each([
  ['one wrong digit', '1842', true],
  ['a swap of neighbours', '1024', true],
  ['a swap with a leading zero', '142', true],
  ['a lost digit', '10427', true],
  ['two wrong digits', '1853', false],
  ['a swap at a distance', '2041', false],
  ['the serial itself', '1042', false],
])('%s: %s from 1042 is %s', (_, serial, expected) => {
  expect(serialsOneSlipFrom('1042').includes(serial)).toBe(expected);
});

test.each([
  [110_409, 101_409, 'swapped_digits'],
  [1_234, 1_243, 'swapped_digits'],
  [25_000, 250_000, 'moved_decimal'],
  [25_000, 250, 'moved_decimal'],
  [25_000, 925_000, null],
  [25_000, 25_001, null],
  [0, 100, null],
])('%i presented as %i is %s', (issued, presented, slip) => {
  expect(amountSlip(issued, presented)).toBe(slip);
});
