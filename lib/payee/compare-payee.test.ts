import { expect, test } from 'vitest';
import { comparePayee } from './compare-payee';

const whole = (text) => ({ text, cutAt: null });
const cut = (text) => ({ text, cutAt: text.length });
const LONG_NAME = 'Amalgamated Widget '.repeat(7).trim();

test.each([
  ['Acme, Inc.', '***ACME INC***'],
  ['Smith & Sons', 'SMITH AND SONS'],
  ['José Núñez', 'JOSE NUNEZ'],
  ['Søren Łukasz', 'SOREN LUKASZ'],
  ["O'Neil-Mc Coy", 'ONEIL MCCOY'],
  ['John Doe|and Mary Doe', 'JOHN DOE AND MARY DOE'],
  ['John Doe', 'JOHN DOE\n12 Elm St, Apt 4\nSpringfield, IL 62701'],
  ['John Doe', 'JOHN DOE|12 Elm St, Springfield IL 62701-1234'],
  ['John Doe|P.O. Box 12|Portland, OR 97201', 'JOHN DOE'],
  ['Acme', 'ACME|ATTN: Accounts Receivable|C/O Jo Lee'],
  ['Acme', 'ATTN: Accounts Receivable|ACME'],
  ['Acme', 'ACME|12 Broadway|New York, NY 10004'],
  ['Acme', 'ACME|12 Elm St|Suite 4|Springfield, IL 62701'],
  ['Acme|Springfield, IL 62701', 'ACME|SPRINGFIELD IL 62701'],
  ['Care of Kids Inc', 'CARE OF KIDS INC|12 Elm St'],
  [`${LONG_NAME} East`, `${LONG_NAME} West`],
  [`Acme|ATTN ${'Receivables '.repeat(9)}|Springfield, IL 62701`, 'ACME'],
])('%j matches %j', (issued, read) => {
  expect(comparePayee(whole(issued), read)).toBe('match');
});

test.each([
  ['John Doe', 'JOAN DOE'],
  ['John Doe', 'JOHN'],
  ['John Doe', 'JOHN DOE OR MARK ROE'],
  ['John Doe', 'JOHN DOE|MARK ROE'],
  ['John Doe', 'MARK ROE|JOHN DOE'],
  ['John Doe', 'JOHN DOE|12 Elm St Mark Roe'],
  ['John Doe', 'JOHN DOE|OR MARK ROE NY 10001'],
  ['John Doe', 'JOHN DOE|MARK ROE NY 10001'],
  ['John Doe', 'JOHN DOE|Suite 4|MARK ROE NY 10001'],
  ['John Doe', 'JOHN DOE|12 Elm St|Springfield, IL 62701|MARK ROE NY 10001'],
  ['John Doe', 'JOHN DOE|OR.MARK ROE NY 10001'],
  ['John Doe', 'JOHN DOE|MARK ROE NY 10001'],
  ['John Doe', 'JOHN DOE|Suite 4|MARK ROE NY 10001'],
  ['John Doe', 'JOHN DOE|12 Elm St|Springfield, IL 62701|MARK ROE NY 10001'],
  ['John Doe', 'JOHN DOE|7 ELEVEN'],
  ['John Doe', 'JOHN DOE|12 Broadway Mark Roe|New York, NY 10004'],
  ['John Doe', 'JOHN DOE|Attnborough Ltd'],
  ['John Doe', 'MARK ROE|C/O JOHN DOE'],
  ['Care of Kids Inc', 'CARE OF MARK ROE'],
  ['100 Main Street', '200 MAIN STREET'],
  ['John Doe'.padEnd(120, '*'), 'JOHN DOE OR MARK ROE'],
  [`Acme|ATTN ${'Receivables '.repeat(10)}`, 'ACME OR MARK ROE'],
  ['***', 'MARK ROE'],
])('%j does not match %j', (issued, read) => {
  expect(comparePayee(whole(issued), read)).toBe('mismatch');
});

test.each([
  ['Ostrelle Millwo', 'OSTRELLE MILLWORKS LLC', 'match'],
  ['Ostrelle Millwo', 'OSTRELLE MILL', 'mismatch'],
  ['John Doe*******', 'JOHN DOE', 'match'],
  ['John Doe*******', 'JOHN DOE OR MARK ROE', 'mismatch'],
  ['John Doe|ATTN: Accounts Rec', 'JOHN DOE|ATTN: Accounts Receivable', 'match'],
  ['John Doe|ATTN: Accounts Rec', 'JOHN DOE OR MARK ROE', 'mismatch'],
  ['---------------', 'MARK ROE', 'mismatch'],
])('%j, which fills its field, against %j is a %s', (issued, read, result) => {
  expect(comparePayee(cut(issued), read)).toBe(result);
});

test.each(['', ' ', '****', '?|?'])('%j is unreadable, whether or not a payee was issued', (read) => {
  expect([comparePayee(whole('Acme'), read), comparePayee(null, read)]).toEqual(['unreadable', 'unreadable']);
});

test('a payee that was read is not compared with none', () => {
  expect(comparePayee(null, 'ACME')).toBeNull();
});
