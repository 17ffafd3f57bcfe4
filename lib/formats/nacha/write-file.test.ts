import { expect, test } from 'vitest';
import { bytesOf, readPresented } from '@/lib/testing/bank-files';
import { nachaFile, nachaRecords } from '@/lib/testing/nacha';
import { writeAchBatches } from './write-file';

const LARGEST = { account: '5510022', amountCents: 9_999_999_999 };

async function batchLines(entries) {
  const bytes = await bytesOf(writeAchBatches(entries.map((entry) => ({ records: nachaRecords(entry) }))));
  return bytes.toString().split('\n').slice(0, -1);
}

test('batches alone have no file header, file control or padding', async () => {
  const lines = await batchLines([LARGEST, LARGEST, { ...LARGEST, companyId: '99' }]);
  expect(lines.map((line) => line[0]).join('')).toBe('5668568');
  expect(await batchLines([])).toEqual([]);
});

test('a batch ends before its total would overflow', async () => {
  const controls = (await batchLines(Array(101).fill(LARGEST))).filter((line) => line.startsWith('8'));
  expect(controls.map((line) => [line.slice(20, 32), line.slice(87)])).toEqual([
    ['999999999900', '0000001'],
    ['009999999999', '0000002'],
  ]);
});

test('a figure that is too wide is an error', () => {
  expect(() => nachaFile(Array(101).fill(LARGEST))).toThrow(/total debit amount of the NACHA file control/);
  expect(() => nachaFile([{ ...LARGEST, amountCents: 1e10 }])).toThrow(/amount of the NACHA entry detail/);
});

test('the hash keeps its rightmost ten digits', async () => {
  const file = nachaFile(Array(400).fill({ ...LARGEST, amountCents: 1 }));
  expect(/^9.{20}(\d{10})/m.exec(file)[1]).toBe('0840000400');
  expect((await readPresented(file)).problems).toEqual([]);
});

test('text becomes ASCII without moving a field', async () => {
  const [header] = await batchLines([{ ...LARGEST, companyName: 'Café¦東京' }]);
  expect(header.slice(4, 50)).toBe(`${'Cafe|??'.padEnd(36)}1234567890`);
});
