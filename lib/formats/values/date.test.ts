import { describe, expect, it } from 'vitest';
import { createDateParser } from './date';
import { Failure } from './failure';
import type { DateOrder } from './notation';

function read(text: string, order: DateOrder): string | null {
  const date = createDateParser(order, '2027-03-15')(text);
  return date instanceof Failure ? date.code : date;
}

describe('a date', () => {
  it.each<[DateOrder, string[]]>([
    ['auto', ['2027-02-03', '2027/2/3', '2/3/2027', '02-03-27', '02032027', '020327', '20270203']],
    ['auto', ['3-Feb-27', '03FEB2027', 'Feb. 3rd, 2027', 'Wednesday, February 3, 2027', '2027-Feb-03']],
    ['auto', ['2/3/2027 11:59 PM', '2027-02-03T23:30:00-08:00', '2032027', '20327', '46421']],
    ['mdy', ['02.03.2027']],
    ['dmy', ['03/02/2027', '3.2.27', '03022027', '030227', '2027-02-03']],
    ['ymd', ['20270203', '270203', '27/02/03', '3-Feb-2027']],
  ])('is read in %s order from %j', (order, texts) => {
    expect(texts.map((text) => read(text, order))).toEqual(texts.map(() => '2027-02-03'));
  });

  it.each<[DateOrder, string]>([
    ['auto', '2027-02-29'],
    ['auto', '13/02/2027'],
    ['auto', '2/3/202'],
    ['auto', '2/3'],
    ['auto', '2/3/1899'],
    ['auto', '3-Foo-27'],
    ['auto', '44959'],
    ['ymd', '02032027'],
    ['ymd', '27-Feb-03'],
  ])('is refused in %s order as %s', (order, text) => {
    expect(read(text, order)).toBe('invalid_date');
  });

  it('with dots is refused when nobody has said which comes first', () => {
    expect(read('03.02.2027', 'auto')).toBe('ambiguous_date');
  });

  it('takes its century from today', () => {
    expect([read('1/1/47', 'mdy'), read('1/1/48', 'mdy')]).toEqual(['2047-01-01', '1948-01-01']);
  });

  it('is blank when it is all zeros', () => {
    expect([read('000000', 'mdy'), read('00/00/0000', 'mdy')]).toEqual([null, null]);
  });
});
