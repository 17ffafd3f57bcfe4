import { describe, expect, it } from 'vitest';
import { bytesOf, readPresented, X9_OPTIONS } from '@/lib/testing/bank-files';
import { collect, sourceOf } from '@/lib/testing/formats';
import { readReturnFile } from '@/lib/testing/read-return-file';
import { check, frame, image, record, x9File } from '@/lib/testing/x9-records';
import { x9OriginSchema } from './origin';
import type { ReturnItem, X9FileOptions } from './outgoing';
import { findReturnObstacle, writeReturnFile } from './write-return-file';

const OPTIONS = { ...X9_OPTIONS, originRouting: '071000301', destinationRouting: '011000015' };
const FRONT = Uint8Array.of(1, 2, 3);
const POSTED: ReturnItem = {
  account: '5510022',
  serial: '7003',
  amountCents: 500,
  postedDate: '2027-03-11',
  reference: 'CORE-2027-03-11-000042',
  reason: 'stale_dated',
};

async function imaged(sendingRouting = '271000013'): Promise<ReturnItem> {
  const body = [
    check(4210),
    record('26', { 3: '1', 4: '081000045', 13: '20270310', 21: '555', 74: 'Y' }),
    record('28', { 3: '01', 5: '271000013', 14: '20270311', 60: '1' }),
    ...image(0, FRONT),
  ];
  const [item] = (await readPresented(frame(x9File(body, { cents: 4210 })))).records;
  const x9 = x9OriginSchema.parse(JSON.parse(JSON.stringify({ ...item.x9, sendingRouting })));
  return { ...item, x9, reason: 'altered' };
}

async function linesOf(items: ReturnItem[], options: Partial<X9FileOptions> = {}): Promise<string[]> {
  const chunks = writeReturnFile(items, { ...OPTIONS, encoding: 'ascii', framing: 'lines', ...options });
  return (await bytesOf(chunks)).toString('latin1').split('\n').slice(0, -1);
}

describe('a return file', () => {
  it('puts each field where the standard has it', async () => {
    const routes = '03271000013071000301';
    expect(await linesOf([await imaged()], { originName: 'LAKE BANK' })).toEqual([
      record('01', { 3: '03P011000015071000301202703130130N', 55: 'LAKE BANK', 73: 'B' }),
      record('10', { 3: routes, 23: '20270312202703130130', 43: 'IZ00200001', 78: 'R' }),
      record('20', { 3: routes, 23: '2027031220270313', 39: '1', 49: '1' }),
      record('31', { 3: '071000301', 24: '5510022/', 32: '0000004210N04G20270311', 54: '00097001' }),
      record('32', { 3: '1', 4: '081000045', 13: '20270310', 21: '555', 74: 'Y' }),
      record('33', { 3: 'LAKE BANK', 32: '7001', 36: '00097001', 51: '20270312' }),
      record('35', { 3: '01', 5: '271000013', 14: '20270311', 60: '1' }),
      record('35', { 3: '02', 5: '071000301', 14: '20270312', 22: '00097001', 37: 'N', 40: 'N', 60: '3' }),
      record('50', { 3: '107100030120270312', 21: '0000', 25: '0000003', 32: '0000' }),
      record('52', { 3: '07100030120270312', 22: '00097001', 85: '0', 102: '0000000000000003\x01\x02\x03' }),
      record('70', { 3: '0001', 7: '000000004210', 31: '00001' }),
      record('90', { 3: '000001', 9: '00000001', 17: '00000000004210', 31: '000000001', 40: 'LAKE BANK' }),
      record('99', { 3: '000001', 9: '00000013', 17: '00000001', 25: '0000000000004210' }),
    ]);
  });

  it('has a cash letter for each sending bank, and one for items with none', async () => {
    const items = [await imaged(), await imaged(), await imaged('291000020'), POSTED];
    const headers = (await linesOf(items)).filter((line) => line.startsWith('10'));
    expect(headers.map((line) => line.slice(4, 13))).toEqual(['271000013', '291000020', '011000015']);
  });

  it('reads back, and presents nothing', async () => {
    const bytes = await bytesOf(writeReturnFile([await imaged(), POSTED], OPTIONS));
    expect(await collect(readReturnFile(sourceOf(bytes)))).toMatchObject({
      records: [
        { serial: '7001', reference: '00097001', returnCode: 'N', images: { front: FRONT, back: null } },
        {
          account: '5510022',
          serial: '7003',
          reference: '2',
          returnCode: 'G',
          forwardBundleDate: '2027-03-11',
        },
      ],
      problems: [],
    });
    expect(await readPresented(bytes)).toMatchObject({
      records: [],
      problems: [
        { severity: 'warning', code: 'only_returns', message: expect.stringContaining('2 returns') },
      ],
    });
  });

  it('is valid without items', async () => {
    const bytes = await bytesOf(writeReturnFile([], OPTIONS));
    expect(await collect(readReturnFile(sourceOf(bytes)))).toEqual({ records: [], problems: [] });
  });

  it.each([
    [1, 301, ['0300', '0001']],
    [9_999_999_999, 101, ['0100', '0001']],
  ])('begins a new bundle before one of %i-cent items overflows', async (amountCents, count, counts) => {
    const lines = await linesOf(Array(count).fill({ ...POSTED, amountCents }));
    expect(lines.filter((line) => line.startsWith('70')).map((line) => line.slice(2, 6))).toEqual(counts);
  });
});

describe('a value that does not fit', () => {
  it.each([
    [{ amountCents: 10 ** 10 }, /item amount .* holds 10 characters/],
    [{ account: '1'.repeat(21) }, /on us .* holds 20 characters/],
    [{ images: { front: new Uint8Array(10 ** 7), back: null } }, /data size/],
  ])('is named beforehand, and stops the writer', async (change, message) => {
    expect(findReturnObstacle({ ...POSTED, ...change })).toMatch(message);
    await expect(linesOf([{ ...POSTED, ...change }])).rejects.toThrow(message);
  });

  it('is not found in the widest item that fits', () => {
    const widest = { account: '9'.repeat(20), serial: '9'.repeat(15), amountCents: 10 ** 10 - 1 };
    expect(findReturnObstacle({ ...POSTED, ...widest })).toBeNull();
  });

  it.each(['First Lakeside Savings', 'Crédit Bank'])("may be the bank's name: %s", async (originName) => {
    await expect(linesOf([], { originName })).rejects.toThrow(/immediate origin name/);
  });
});
