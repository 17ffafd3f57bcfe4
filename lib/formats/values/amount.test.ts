import { describe, expect, it } from 'vitest';
import { AmountReader } from './amount';
import { Failure } from './failure';
import type { AmountFormat, DecimalMark } from './notation';

function readAll(texts: string[], format: AmountFormat = 'decimal', mark: DecimalMark = 'auto') {
  const { parse } = new AmountReader(format, mark);
  return texts.map(parse).map((value) => (value instanceof Failure ? value.code : value));
}

describe('an amount in dollars', () => {
  it.each([
    ['1250', 125000],
    ['1250.5', 125050],
    ['.07', 7],
    ['1.15', 115],
    ['$ 1,250.00', 125000],
    ['1,250', 125000],
    ['1.250,75', 125075],
    ['1\u00a0250,75 USD', 125075],
    ["1'250.75", 125075],
    ['0001250.00', 125000],
    ['1250.7500', 125075],
    ['="12.50"', 1250],
    ['+12.50', 1250],
    ['-$12.50', -1250],
    ['$(12.50)', -1250],
    ['12.50-', -1250],
    ['$ -', 0],
    ['-0.00', 0],
    ['99999999999.99', 9_999_999_999_999],
  ])('reads %s as %i cents', (text, cents) => {
    expect(readAll([text])).toEqual([cents]);
  });

  it.each([
    ['1250.456', 'invalid_amount'],
    ['0.001', 'invalid_amount'],
    ['12,50,00', 'invalid_amount'],
    ['1,2500.00', 'invalid_amount'],
    ['1$250', 'invalid_amount'],
    ['--5', 'invalid_amount'],
    ['€5.00', 'invalid_amount'],
    ['$', 'invalid_amount'],
    ['.', 'invalid_amount'],
    ['100000000000.00', 'invalid_amount'],
    ['1.250', 'ambiguous_amount'],
    ['0000125000', 'ambiguous_amount'],
    ['1.25E+06', 'scientific_notation'],
    ['#REF!', 'spreadsheet_error'],
  ])('refuses %s as %s', (text, code) => {
    expect(readAll([text])).toEqual([code]);
  });

  it('takes the decimal mark from the mapping, or else from earlier amounts', () => {
    expect(readAll(['1.250'], 'decimal', ',')).toEqual([125000]);
    expect(readAll(['1.250'], 'decimal', '.')).toEqual([125]);
    expect(readAll(['9,99', '1.250', '3,456'])).toEqual([999, 125000, 'invalid_amount']);
  });

  it('refuses a file that uses both marks', () => {
    expect(readAll(['3,456', '9,99'])).toEqual([345600, 'ambiguous_amount']);
    expect(readAll(['9,99', '9.99'])).toEqual([999, 'ambiguous_amount']);
  });
});

describe('an amount in cents', () => {
  it('is digits alone', () => {
    expect(readAll(['0000125000', '7', '12.50', '$12'], 'implied')).toEqual([
      125000,
      7,
      'invalid_amount',
      'invalid_amount',
    ]);
  });
});

describe('an amount in either', () => {
  it('is dollars only with a decimal mark', () => {
    expect(readAll(['1250', '1250.00'], 'either')).toEqual([1250, 125000]);
  });

  it('is refused where a spreadsheet or a float has changed its zeros', () => {
    expect(readAll(['1250', '785.2'], 'either')).toEqual([1250, 'ambiguous_amount']);
    expect(readAll(['785.2', '1250'], 'either')).toEqual([78520, 'ambiguous_amount']);
    expect(readAll(['125000.0', '1,250'], 'either')).toEqual(['ambiguous_amount', 'ambiguous_amount']);
  });
});
