import { text } from 'node:stream/consumers';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { sourceOf, TODAY } from '@/lib/testing/formats';
import { statementEntry, statementOf } from '@/lib/testing/statements';
import { readBai2File } from './read-bai2-file';
import { writeBai2File } from './write-bai2-file';

const write = (...days) => text(writeBai2File(statementOf(...days), 'ACME'));
const recordsOf = (file) => file.split('\r\n').slice(0, -1);

async function readBack(file) {
  const read = { problems: [], headings: [], balances: [], transactions: [] };
  for await (const batch of readBai2File(sourceOf(file), { today: TODAY })) {
    for (const name in read) read[name].push(...batch[name]);
  }
  return { ...read, problems: read.problems.filter(({ code }) => code !== 'not_presented') };
}

const reference = fc.option(fc.stringMatching(/^[A-Z0-9]{1,76}$/, { size: 'medium' }));
const anyText = fc.array(
  fc.oneof(
    fc.string({ maxLength: 120, size: 'max' }),
    fc.constantFrom('/', '\n', '/16,475,9,,', '49,0,2/', ','),
  ),
  { maxLength: 6 },
);
const entry = fc
  .tuple(
    fc.constantFrom('142', '301', '451', '699', '720'),
    fc.integer({ min: 0, max: 10 ** 13 - 1 }),
    fc.record({
      bankReference: reference,
      customerReference: reference,
      text: anyText.map((parts) => parts.join('')),
    }),
  )
  .map((parts) => statementEntry(...parts));
const day = fc.record({
  number: fc.stringMatching(/^[1-9]\d{0,19}$/),
  currency: fc.constantFrom('USD', 'EUR'),
  balances: fc.dictionary(
    fc.constantFrom('010', '015', '040', '045', '060', '100', '400'),
    fc.integer({ min: -(10 ** 13), max: 10 ** 13 }),
  ),
  entries: fc.array(entry, { maxLength: 5 }),
});

test('any statement is read back whole, from records of 80 columns with sound controls', async () => {
  const lettersOf = (words) => (words ?? '').replace(/[\s/-]/g, '');
  const essentials = ({ typeCode, amountCents, bankReference, customerReference, text: words }) => [
    typeCode,
    amountCents,
    bankReference,
    customerReference,
    lettersOf(words),
  ];
  await fc.assert(
    fc.asyncProperty(fc.array(day, { maxLength: 4 }), fc.boolean(), async (drawn, isClosed) => {
      const days = drawn.map((own, index) => ({ ...own, isClosed, date: `2026-01-1${index >> 1}` }));
      const file = await write(...days);
      const { problems, headings, balances, transactions } = await readBack(file);
      expect(problems).toEqual([]);
      expect(new Set(recordsOf(file).map(({ length }) => length))).toEqual(new Set([80]));
      expect(headings).toMatchObject(
        days.map(({ number, date, currency }) => ({
          account: number,
          asOfDate: date,
          currency,
          isPriorDay: isClosed,
        })),
      );
      expect(balances.map(({ typeCode, amountCents }) => [typeCode, amountCents])).toEqual(
        days.flatMap((own) => Object.entries(own.balances)),
      );
      expect(transactions.map(essentials)).toEqual(days.flatMap(({ entries }) => entries.map(essentials)));
    }),
    { numRuns: 300 },
  );
});

test('debits add to the control totals, and continuations are counted', async () => {
  const check = statementEntry('475', 125_075, {
    bankReference: '900001',
    customerReference: '1001',
    text: 'NORTH SUPPLY CO\nDUE 12/01',
  });
  const file = await write({ balances: { '010': 500_000, '015': 374_925 }, entries: [check] });
  expect(recordsOf(file).map((record) => record.trimEnd())).toEqual([
    expect.stringMatching(/^01,123456780,ACME,260116,0600,\d+,80,,2\/$/),
    '02,,123456780,1,260115,,USD,2/',
    '03,123456789,USD,010,500000,,,015,374925,,/',
    '16,475,125075,,900001,1001,NORTH SUPPLY CO',
    '88,DUE 12/01',
    '49,1000000,4/',
    '98,1000000,1,6/',
    '99,1000000,1,8/',
  ]);
});

test('a reference that no record can hold is refused', async () => {
  const entries = [statementEntry('301', 1, { customerReference: 'X'.repeat(77) })];
  await expect(write({ entries })).rejects.toMatchObject({ code: 'too_wide' });
});
