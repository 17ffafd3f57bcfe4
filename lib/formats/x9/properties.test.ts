import fc from 'fast-check';
import { expect, it } from 'vitest';
import { sumCents } from '@/lib/core/money';
import { isError } from '@/lib/formats/problem';
import { anyDamage, bytesOf, readPresented, RUNS, X9_OPTIONS } from '@/lib/testing/bank-files';
import { collect, sourceOf } from '@/lib/testing/formats';
import { readReturnFile } from '@/lib/testing/read-return-file';
import { writeCashLetter } from './write-cash-letter';
import { writeReturnFile } from './write-return-file';

const anyNumber = (digits: number) => fc.bigInt({ min: 1n, max: 10n ** BigInt(digits) - 1n }).map(String);
const anyImage = fc.option(fc.uint8Array({ minLength: 1, maxLength: 200 }));
const anyItem = fc.record({
  account: anyNumber(20),
  serial: fc.option(anyNumber(15)),
  amountCents: fc.integer({ min: 1, max: 10 ** 10 - 1 }),
  reference: anyNumber(12).map((digits) => digits.padStart(15, '0')),
  images: fc.record({ front: anyImage, back: anyImage }),
});
const anyItems = fc.array(anyItem, { minLength: 1, maxLength: 5 });
const anyOptions = fc
  .record({
    encoding: fc.constantFrom('ascii', 'ebcdic'),
    framing: fc.constantFrom('prefixed', 'lines', 'bare'),
  })
  .map((dialect) => ({ ...X9_OPTIONS, ...dialect }));
const anyChunkBytes = fc.integer({ min: 1, max: 700 });

it('reads back the checks written, and then their returns, however the bytes arrive', async () => {
  const property = fc.asyncProperty(
    anyItems,
    anyOptions,
    anyChunkBytes,
    async (items, options, chunkBytes) => {
      const presented = await readPresented(await bytesOf(writeCashLetter(items, options)), { chunkBytes });
      expect(presented).toMatchObject({ records: items, problems: [] });

      const returns = presented.records.map((item) => ({ ...item, reason: 'counterfeit' as const }));
      const bytes = await bytesOf(writeReturnFile(returns, options));
      const returned = await collect(readReturnFile(sourceOf(bytes, chunkBytes)));
      expect(returned).toMatchObject({ records: items, problems: [] });
    },
  );
  await fc.assert(property, RUNS);
});

it('rejects a damaged file, or else accounts for every check and cent', async () => {
  const property = fc.asyncProperty(anyItems, anyOptions, anyDamage, async (items, options, damage) => {
    const file = await readPresented(damage(await bytesOf(writeCashLetter(items, options))));
    if (file.problems.some(isError)) return;
    const found = [...file.records, ...file.unpresented];
    expect(found).toHaveLength(items.length);
    expect(sumCents(found.map((item) => item.amountCents))).toBe(
      sumCents(items.map((item) => item.amountCents)),
    );
    expect(JSON.stringify(found.map(({ images, ...item }) => item))).not.toContain('\\u');
  });
  await fc.assert(property, { ...RUNS, numRuns: 2 * RUNS.numRuns });
});

it('rejects a file cut anywhere before its last record', async () => {
  const property = fc.asyncProperty(anyItems, anyOptions, fc.nat(), async (items, options, at) => {
    const bytes = await bytesOf(writeCashLetter(items, options));
    const { problems } = await readPresented(bytes.subarray(0, at % (bytes.length - 80)));
    expect(problems.some(isError)).toBe(true);
  });
  await fc.assert(property, RUNS);
});
