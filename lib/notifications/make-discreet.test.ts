import { expect, test } from 'vitest';
import { makeDiscreet } from './make-discreet';

test.each([
  ['pp_4100200300.csv', 'pp_••0300.csv'],
  ['4100-2003-00 and 41 0020 0300', '••0300 and ••0300'],
  ['run_0000765432_20261124.txt', 'run_••5432_20261124.txt'],
  ['another bank 99887766554', 'another bank ••6554'],
  ['check 1001, $7,654.32', 'check 1001, $7,654.32'],
  ['one\r\nBcc: two\u202e', 'one Bcc: two'],
])('%j becomes %j', (text, expected) => {
  expect(makeDiscreet(text, ['765432', '4100200300', '1'])).toBe(expected);
});
