import { expect, it } from 'vitest';
import { bai2File, readPresented } from '@/lib/testing/bank-files';

const read = (lines: string[], options = {}) => readPresented(lines.join('\n'), options);

it.each([
  ['900,07001,', '7001'],
  ['900,,Check Paid', null],
  ['900,000,CHECK # 7001', '7001'],
  ['900,ab12cd,Check Paid,To: ACME, Check Serial Number: 7001, ID: 5', '7001'],
  ['900,88123,Check Paid\n88,CHKN: 007001', '7001'],
  ['900,7001,CHECK 6000', '7001'],
  ['900,,Replaces check 6000', null],
])('finds in "%s" the serial %s', async (fields, serial) => {
  expect((await read(bai2File([`16,475,1,,${fields}/`], 1))).records).toMatchObject([{ serial }]);
});

it.each(['', '000000', 'CHQ'])('takes the bank reference "%s" for none', async (reference) => {
  const { records } = await read(bai2File([`16,475,1,,${reference},7001/`], 1));
  expect(records).toMatchObject([{ reference: null }]);
});

it('presents other codes only by setting', async () => {
  const lines = bai2File(['16,475,1,,,7001/', '16,474,1,,,7002/'], 2);
  expect((await read(lines)).records).toHaveLength(1);
  expect((await read(lines, { paidCheckCodes: ['474'] })).records).toHaveLength(2);
});

it('keeps an account that is no number as its text', async () => {
  const { records } = await read(bai2File(['16,475,1,,,7001/'], 1, { account: '03,DDA55100/' }));
  expect(records).toMatchObject([{ account: 'DDA55100' }]);
});

it.each([
  ['a final same-day report', '1,270312,,,4', ['7001', '7002'], 2, []],
  ['an intraday report', '1,270312,,,3', [], 2, ['not_presented']],
  ['an interim prior-day report', '1,270312,,,1', ['7001'], 2, ['not_presented']],
  ['a correction', '3,270312,,,2', ['7001'], 2, ['correction_group', 'not_presented']],
  ['a deletion', '2,270312,,,2', [], 0, ['deletion_group']],
  ['a test', '4,270312,,,2', [], 0, ['test_group']],
  ['another currency', '1,270312,,CAD,2', [], 2, ['not_presented']],
])('presents nothing twice or wrongly from %s', async (_, fields, serials, transactionCount, codes) => {
  const file = await read(
    bai2File(['16,475,1,,900,7001/', '16,475,1,,,7002/'], 2, { group: `02,,1,${fields}/` }),
  );
  expect(file.records.map(({ serial }) => serial)).toEqual(serials);
  expect([file.transactions.length, file.disregarded.length]).toEqual([
    transactionCount,
    2 - transactionCount,
  ]);
  expect(file.problems).toMatchObject(codes.map((code) => ({ severity: 'warning', code })));
});
