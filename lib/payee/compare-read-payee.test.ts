import { expect, test } from 'vitest';
import { compareReadPayee } from './compare-read-payee';

const whole = (text) => ({ text, cutAt: null });

test.each([
  ['John Doe', 'J0HN D0E'],
  ['A-1 Glass', 'A-l GLAS5'],
  ['Route 66 Diner', 'Route bb Diner'],
  ['Ian Hill', 'lan HiII'],
  ['Ann McIlroy', 'Ann Mcllroy'],
  ['Hale & Voss', 'HALE 8 VOSS'],
  ['Motel 8', 'MOTEL 8'],
  ['Oxbow Inc.', '‘QXBOW !NC,'],
  ['Acme', 'ACME|C/0 JO LEE|P0 B0X 18Y|ST PAUL~ MN 55l0l'],
  ['Acme', 'ACME|bY437 W STH AVE|"TULSA 0K 74103-2210'],
  ['Acme', 'ACME|12 HARBOR BLVO STE 21O|SALEM. 0R 97301'],
  ['Acme', 'ACME|ATTM: JO LEE'],
])('%j is matched by the reading %j', (issued, read) => {
  expect(compareReadPayee(whole(issued), read)).toBe('match');
});

test.each([
  ['John Doe', 'JOAN DOE'],
  ['Elia Doe', 'Ella Doe'],
  ['Ella Doe', 'ELIA DOE'],
  ['Ali Doe', 'All Doe'],
  ['Mamie Doe', 'Marnie Doe'],
  ['Ian Doe', 'JAN DOE'],
  ['Mona Doe', 'NONA DOE'],
  ['Ana Doe', 'ANNA DOE'],
  ['Local 63', 'LOCAL 68'],
  ['John Doe', 'JOHN DOE\uFFFD'],
  ['John Doe', 'JOHN DOE|\uFFFD'],
  ['John Doe', 'JOHN DOE|12 ELM ST\uFFFD'],
  ['John Doe', 'JOHN DOE|MARK ROE NY 1000l'],
  ['John Doe', 'JOHN DOE|12 ELM ST|0R MARK ROE NY 10001'],
  ['John Doe', 'JOHN DOE|12 ELM ST|& MARK ROE NY 10001'],
  ['John Doe', 'JOHN DOE|12 ELM ST|ERIE PA 16501 AL NG'],
  ['John Doe', 'JOHN DOE|PO BOX 12 AL NG|ERIE PA 16501'],
  ['John Doe', 'JOHN DOE|LOIS LANE|12 ELM ST'],
  ['John Doe', 'JOHN DOE|3RD COAST|ERIE PA 16501'],
])('%j is not matched by the reading %j', (issued, read) => {
  expect(compareReadPayee(whole(issued), read)).toBe('mismatch');
});

test('a payee that fills its field is compared over that width', () => {
  const issued = { text: 'Juniper Holdin', cutAt: 14 };
  expect(compareReadPayee(issued, 'JUNIPER H0LDINGS LLC')).toBe('match');
  expect(compareReadPayee(issued, 'JUNIPER HOLD')).toBe('mismatch');
});

test.each(['', '***', '\uFFFD'])('%j is unreadable', (read) => {
  expect([compareReadPayee(whole('Acme'), read), compareReadPayee(null, read)]).toEqual([
    'unreadable',
    'unreadable',
  ]);
});

test('a payee that was read is not compared with none', () => {
  expect(compareReadPayee(null, 'ACME')).toBeNull();
});
