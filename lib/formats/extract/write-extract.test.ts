import { expect, test } from 'vitest';
import { fieldErrors } from '@/lib/core/inputs';
import { extractDefinitionSchema, STANDARD_EXTRACT } from './definition';
import { headingLine, itemLines } from './write-extract';

const ITEM = {
  account: '0041002003',
  accountNickname: 'Payables',
  serial: '1042',
  amountCents: 125_005,
  issuedAmountCents: null,
  postedDate: '2026-11-03',
  bookedDate: '2026-11-03',
  issueDate: null,
  payee: 'Peña, Inc.|Ann "Jo" Roe',
  notes: '=SUM(A1)\nnext',
  reference: '77',
  kind: 'check',
};

function written(definition, item = ITEM) {
  const parsed = extractDefinitionSchema.parse({ fileType: 'delimited', lineEnd: 'lf', ...definition });
  return headingLine(parsed) + itemLines([item], parsed);
}

test('the standard layout is a CSV with headings', () => {
  expect(written(STANDARD_EXTRACT)).toBe(
    'Account number,Check number,Amount paid,Paid date,Issue date,Payee,Reference\r\n' +
      '0041002003,1042,1250.05,2026-11-03,,"Peña, Inc. Ann ""Jo"" Roe",77\r\n',
  );
});

test('a fixed-width line has as many bytes as its widths add up to', () => {
  const columns = [
    { field: 'constant', text: 'P', width: 2 },
    { field: 'serial', width: 6, padding: 'zeros' },
    { field: 'amount', width: 10, padding: 'zeros' },
    { field: 'issueDate', width: 6, padding: 'zeros' },
    { field: 'postedDate', width: 7, padding: 'spaces_before' },
    { field: 'payee', width: 6 },
  ];
  expect(
    written(
      { fileType: 'fixed', dateFormat: 'MMDDYY', amountFormat: 'negative', columns },
      { ...ITEM, payee: 'Peña' },
    ),
  ).toBe('P 001042-001250.05       110326Pena  \n');
});

test.each([
  ['implied', 'YYYYMMDD', '125005|20261103\n'],
  ['grouped', 'MM/DD/YY', '1,250.05|11/03/26\n'],
  ['negative', 'DD/MM/YYYY', '-1250.05|03/11/2026\n'],
])('amounts as %s and dates as %s', (amountFormat, dateFormat, line) => {
  expect(
    written({
      delimiter: '|',
      amountFormat,
      dateFormat,
      columns: [{ field: 'amount' }, { field: 'postedDate' }],
    }),
  ).toBe(line);
});

test('text that looks like a formula stays text, and on one line', () => {
  expect(written({ headings: true, columns: [{ field: 'notes', heading: '@x' }] })).toBe(
    `"'@x"\n"'=SUM(A1) next"\n`,
  );
});

test('a negative amount that is padded to its width is not taken for a formula', () => {
  expect(written({ amountFormat: 'negative', columns: [{ field: 'amount', width: 10 }] })).toBe(
    '"-1250.05  "\n',
  );
});

test('a value too wide for its column names the check', () => {
  expect(() => written({ fileType: 'fixed', columns: [{ field: 'payee', width: 10 }] })).toThrow(
    'Check 1042 on account ••2003, paid Nov 3, 2026, needs a width of 23 for “Payee”, and the layout gives it 10.',
  );
});

test.each([
  [{ field: 'serial' }, 'columns.0.width'],
  [{ field: 'postedDate', heading: 'D', width: 8 }, 'columns.0.width'],
  [{ field: 'serial', width: 4 }, 'columns.0.heading'],
  [{ field: 'serial', width: 20, text: 'x' }, 'columns.0.text'],
  [{ field: 'constant', width: 20 }, 'columns'],
])('a layout with %o is refused at %s', (column, path) => {
  const { error } = extractDefinitionSchema.safeParse({
    fileType: 'fixed',
    headings: true,
    columns: [column],
  });
  expect(Object.keys(fieldErrors(error))).toEqual([path]);
});
