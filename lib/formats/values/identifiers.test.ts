import { describe, expect, it } from 'vitest';
import { parseAccount, parseSerial } from './identifiers';

describe('a check number', () => {
  it.each(['1001', '0001001', '1,001', '1001.00', '1,001.0', "'01001", '="01001"'])(
    'is 1001 in %s',
    (text) => {
      expect(parseSerial(text)).toBe('1001');
    },
  );

  it.each(['0000', '10O1', '-1001', '1001.5', '100.000', '10 01', '1'.repeat(16)])('is not %s', (text) => {
    expect(parseSerial(text)).toMatchObject({ code: 'invalid_serial' });
  });
});

describe('an account number', () => {
  it('keeps all of twenty digits, and loses its dashes', () => {
    expect(parseAccount('12345678901234567891')).toBe('12345678901234567891');
    expect(parseAccount('00-5511-22')).toBe('551122');
  });

  it('is refused when masked, too long or shortened by a spreadsheet', () => {
    expect(['****1122', '1'.repeat(21), '5.51122E+11'].map(parseAccount)).toMatchObject([
      { code: 'invalid_account' },
      { code: 'invalid_account' },
      { code: 'scientific_notation' },
    ]);
  });
});
