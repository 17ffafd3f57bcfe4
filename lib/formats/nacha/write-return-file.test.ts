import nacha from '@midlandsbank/node-nacha';
import { expect, test } from 'vitest';
import { bytesOf, readPresented } from '@/lib/testing/bank-files';
import { nachaRecords, overwrite } from '@/lib/testing/nacha';
import { describeEntry } from './describe-entry';
import { achReturnCode, findAchReturnObstacle, writeAchReturnFile } from './write-return-file';

const OPTIONS = {
  bankRouting: '271000013',
  bankName: 'Société de Banque du Lac Supérieur',
  destinationRouting: '091000080',
  creationDate: '2026-11-27',
  creationTime: '12:05',
  fileNumber: 2,
  firstTraceSequence: 41,
};

const DEBIT = { account: '005510022', amountCents: 4210, trace: '071000300000007' };

async function returnFile(entries, options = {}) {
  const returns = entries.map((entry) => ({ records: nachaRecords({ ...DEBIT, ...entry }), code: 'R29' }));
  return (await bytesOf(writeAchReturnFile(returns, { ...OPTIONS, ...options }))).toString('latin1');
}

test('another parser reads the file', async () => {
  const text = await returnFile([{ addenda: 'Not sent back' }, { code: 37 }, { code: 22, companyId: '99' }]);

  const { file, batches } = nacha.from(text).data;

  expect(text).toMatch(/^([ -~]{94}\n){20}$/);
  expect(file).toMatchObject({
    idModifier: 'B',
    footer: {
      batchCount: 2,
      blockCount: 2,
      entryAndAddendaCount: 6,
      entryHash: 3 * 7_100_030,
      totalDebit: 8420,
      totalCredit: 4210,
    },
  });
  expect(batches.flatMap(({ entries }) => entries)).toMatchObject(
    ['26', '36', '21'].map((transactionCode, index) => ({
      transactionCode,
      receivingDFIIdentification: 7_100_030,
      checkDigit: 1,
      dfiAccount: '005510022',
      amount: 4210,
      traceNumber: 271_000_010_000_041 + index,
      addenda: { type: '99', info: expect.stringMatching(/^R29071000300000007 {6}27100001/) },
    })),
  );
});

test.each([
  ['CTX', 55, '0001'],
  ['IAT', 13, '0008'],
])('a %s return counts the addenda that it has', async (secCode, position, count) => {
  const { records, problems } = await readPresented(await returnFile([{ secCode, addenda: 'Order 12' }]));

  const [{ ach }] = records;
  const [header, entry, ...addenda] = ach.records;
  expect([ach.purpose, problems]).toEqual(['return', []]);
  expect(header.slice(75, 87)).toBe('   127100001');
  expect(entry.slice(position - 1, position + 3)).toBe(count);
  expect(addenda.map((record) => record.slice(-7))).toEqual(Array(Number(count)).fill('0000041'));
  expect(describeEntry(ach.records).returned).toEqual({ code: 'R29', originalTrace: DEBIT.trace });
});

test('trace numbers wrap into a new batch', async () => {
  const { batches } = nacha.from(await returnFile([{}, {}, {}], { firstTraceSequence: 9_999_999 })).data;
  expect(batches.map(({ entries }) => entries.map(({ traceNumber }) => traceNumber % 1e7))).toEqual([
    [9_999_999],
    [1, 2],
  ]);
});

test('an entry that no file can carry says why', () => {
  const records = nachaRecords({ ...DEBIT, secCode: 'IAT' });
  const changed = (...change) => overwrite(records.join('\n'), ...change).split('\n');

  expect(findAchReturnObstacle(records)).toBeNull();
  expect(findAchReturnObstacle(changed(1, 80, '00000000'))).toMatch(/originating bank/);
  expect(findAchReturnObstacle(changed(2, 94, ' '))).toMatch(/trace number/);
  expect(findAchReturnObstacle(records.slice(0, -1))).toMatch(/receiver address/);
});

test('an SEC code that came in lower case goes back in capitals', async () => {
  const records = overwrite(nachaRecords(DEBIT).join('\n'), 1, 51, 'ccd').split('\n');
  const written = await bytesOf(writeAchReturnFile([{ records, code: 'R29' }], OPTIONS));
  expect(written.toString()).toMatch(/^5.{49}CCD/m);
});

test.each([
  ['unauthorized', 'ARC', 'debit', 'R29'],
  ['revoked', 'PPD', 'debit', 'R07'],
  ['stop_payment', 'POP', 'debit', 'R08'],
  ['stop_payment', 'BOC', 'debit', 'R38'],
  ['stop_payment', 'RCK', 'debit', 'R52'],
  ['stop_payment', 'CCD', 'credit', 'R23'],
] as const)('%s on a %s %s is %s', (reason, secCode, direction, code) => {
  expect(achReturnCode(reason, { secCode, direction })).toBe(code);
});
