import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import { completeRecord, paidRecord } from './records';
import { writeArpFile } from './write-arp-file';

const ITEM = {
  account: '1234567',
  serial: '1000023476',
  amountCents: 168812,
  paidDate: '2014-06-29',
  issueDate: '2014-06-02',
  indicator: 'R',
  sequenceNumber: '12345678',
  additionalData: null,
};
const blanks = (count) => ' '.repeat(count);
const FIRST_67 = `000000001234567${'1000023476'}${'0000168812'}062914${blanks(20)}060214`;

test('the paid-only record agrees with the published example', () => {
  expect(paidRecord(ITEM)).toBe(`${FIRST_67}12345678${blanks(15)}`);
});

test('the complete record agrees with the published example', () => {
  expect(completeRecord(ITEM)).toBe(`${FIRST_67}${blanks(17)}R${blanks(5)}`);
});

test.each([
  ['000000000004711', 'Invoice 2345', '00004711Invoice 2345   '],
  ['123456789012345', 'Exactly fifteen', '        Exactly fifteen'],
  ['A17', 'Sixteen letters.', blanks(23)],
  [null, 'Café', blanks(23)],
])('the optional %s and %s are written whole or not at all', (sequenceNumber, additionalData, tail) => {
  expect(paidRecord({ ...ITEM, sequenceNumber, additionalData }).slice(67)).toBe(tail);
});

test('a missing date is blank, and a missing check number is zeros', () => {
  const record = completeRecord({ ...ITEM, serial: null, paidDate: null, issueDate: null });
  expect(record.slice(15, 67)).toBe(`00000000000000168812${blanks(32)}`);
});

test.each([{ account: '1'.repeat(16) }, { serial: '1'.repeat(11) }, { amountCents: 10 ** 10 }])(
  '%o is never cut',
  (wide) => expect(() => paidRecord({ ...ITEM, ...wide })).toThrow(/is longer/),
);

test.each([
  ['ascii', true, 184, '30', '0d0a'],
  ['ascii', false, 180, '30', '2020'],
  ['ebcdic', true, 182, 'f0', '4015'],
  ['ebcdic', false, 180, 'f0', '4040'],
])('%s with line ends %s', async (encoding, lineEnds, length, first, last) => {
  const bytes = await buffer(writeArpFile([[ITEM], [ITEM]], { kind: 'complete', encoding, lineEnds }));
  expect([bytes.length, bytes.toString('hex', 0, 1), bytes.toString('hex', length - 2)]).toEqual([
    length,
    first,
    last,
  ]);
});
