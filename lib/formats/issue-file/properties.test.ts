import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isCalendarDate } from '@/lib/core/dates';
import { MAX_ITEM_CENTS } from '@/lib/core/money';
import { readPresentedFile } from '@/lib/formats/presented/read-presented-file';
import { isError } from '@/lib/formats/problem';
import type { Batch } from '@/lib/formats/source';
import { collect, readIssues, sourceOf, TODAY } from '@/lib/testing/formats';
import { anyIssueFile, writeIssueFile } from '@/lib/testing/random-issue-files';
import { BUILT_IN_LAYOUTS } from './layouts';
import type { IssueRecord } from './record';

const RUNS = { seed: Number(process.env.TEST_SEED ?? 1), numRuns: Number(process.env.TEST_RUNS ?? 300) };

const anyDamage = fc.array(
  fc.record({
    at: fc.nat(),
    removed: fc.nat(3),
    inserted: fc.uint8Array({ maxLength: 3 }),
    inPlace: fc.boolean(),
  }),
  { minLength: 1, maxLength: 4 },
);

/** Damaged text can still be a valid file. What matters is that nothing unsound or unexplained comes out. */
function expectSound({ records, problems }: Batch<IssueRecord>): void {
  expect(records.length > 0 || problems.some(isError)).toBe(true);
  expect(JSON.stringify([records, problems])).not.toMatch(/(?<!\\)\\u(0000|d[89a-f])/);
  for (const { account, serial, amountCents, issueDate } of records) {
    expect(`${account} ${serial}`).toMatch(/^[1-9]\d{0,19} [1-9]\d{0,14}$/);
    expect(Number.isInteger(amountCents) && amountCents >= 0 && amountCents <= MAX_ITEM_CENTS).toBe(true);
    expect(issueDate === null || isCalendarDate(issueDate)).toBe(true);
  }
}

describe('the readers', () => {
  it('give back any checks written in any layout, however the bytes arrive', async () => {
    const property = fc.asyncProperty(
      anyIssueFile,
      fc.integer({ min: 1, max: 500 }),
      async (file, chunkBytes) => {
        const { bytes, mapping } = await writeIssueFile(file);
        const { records, problems } = await readIssues(sourceOf(bytes, chunkBytes), mapping);
        expect(records).toMatchObject(file.checks);
        // A random payee such as "éé" is no Western word, and rightly draws a warning.
        expect(problems.filter(({ code }) => code !== 'garbled_text')).toEqual([]);
      },
    );
    await fc.assert(property, RUNS);
  });

  it('end a damaged file in sound records or problems', async () => {
    const property = fc.asyncProperty(anyIssueFile, anyDamage, async (file, damage) => {
      const { bytes, mapping } = await writeIssueFile(file);
      const damaged = damage.reduce((whole, { at, removed, inserted, inPlace }) => {
        const start = at % whole.length;
        const end = start + (inPlace ? inserted.length : removed);
        return Buffer.concat([whole.subarray(0, start), inserted, whole.subarray(end)]);
      }, bytes);
      expectSound(await readIssues(damaged, mapping));
    });
    await fc.assert(property, RUNS);
  });

  it('refuse arbitrary bytes under any layout, whatever they start like', async () => {
    const anyStart = fc.constantFrom('', '504b0304', 'd0cf11e0a1b11ae1', 'fffe', 'efbbbf');
    const anyBytes = fc.uint8Array({ maxLength: 2000, size: 'max' });
    const property = fc.asyncProperty(
      fc.constantFrom(...BUILT_IN_LAYOUTS),
      anyStart,
      anyBytes,
      async ({ id }, start, rest) => {
        const bytes = Buffer.concat([Buffer.from(start, 'hex'), rest]);
        const presented = await collect(readPresentedFile(sourceOf(bytes), { today: TODAY }));
        const issues = await readIssues(bytes, id);
        expectSound(issues);
        expect([issues.problems.some(isError), presented.problems.some(isError)]).toEqual([true, true]);
      },
    );
    await fc.assert(property, RUNS);
  });
});
