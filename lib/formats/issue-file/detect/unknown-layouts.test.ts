import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mappingSchema } from '@/lib/formats/issue-file/mapping';
import { isError } from '@/lib/formats/problem';
import { readIssues, sourceOf, TODAY } from '@/lib/testing/formats';
import { drawUnknownFile } from '@/lib/testing/unknown-layouts';
import { detectMapping } from './detect-mapping';
import type { Detection } from './detection';

const SEED = Number(process.env.TEST_SEED ?? 1);
const RUNS = Number(process.env.TEST_RUNS ?? 150);

function expectUsable({ mapping, confident, questions }: Detection): void {
  expect(confident).toBe(questions.length === 0);
  if (mapping) expect(mappingSchema.parse(mapping)).toEqual(mapping);
  for (const { choices } of questions) {
    if (choices[0]) expect({ ...mapping, ...choices[0].changes }).toEqual(mapping);
    for (const { changes } of choices) mappingSchema.parse({ ...mapping, ...changes });
  }
}

describe('detection, on layouts made up at random', () => {
  it.each([
    { accounts: 'known', leastRight: 0.93, leastConfident: 0.35 },
    { accounts: 'not known', leastRight: 0.85, leastConfident: 0.12 },
  ])(
    'is mostly right, and never confidently wrong, when the accounts are $accounts',
    { timeout: 60_000 + RUNS * 500 },
    async ({ accounts, leastRight, leastConfident }) => {
      const outcomes = [];
      for (let seed = SEED; seed < SEED + RUNS; seed++) {
        const { bytes, checks, account } = drawUnknownFile(seed);
        const knownAccounts = accounts === 'known' ? [account] : [];
        const detection = await detectMapping(sourceOf(bytes), { today: TODAY, knownAccounts });
        expectUsable(detection);
        const { records, problems } = await readIssues(bytes, detection.mapping ?? undefined, { account });
        const read = JSON.stringify(records, Object.keys(checks[0] ?? {}));
        const isRight = read === JSON.stringify(checks) && !problems.some(isError);
        outcomes.push({ seed, isRight, confident: detection.confident });
      }
      expect(outcomes.filter(({ isRight, confident }) => confident && !isRight)).toEqual([]);
      expect(outcomes.filter(({ isRight }) => isRight).length / RUNS).toBeGreaterThan(leastRight);
      expect(outcomes.filter(({ confident }) => confident).length / RUNS).toBeGreaterThan(leastConfident);
    },
  );

  it(
    'answers for damaged bytes, and is confident only of what reads without an error',
    { timeout: 60_000 + RUNS * 500 },
    async () => {
      const anyDamage = fc.array(fc.tuple(fc.nat(), fc.nat(40), fc.uint8Array({ maxLength: 6 })), {
        minLength: 1,
        maxLength: 5,
      });
      const property = fc.asyncProperty(fc.nat(), anyDamage, async (seed, damage) => {
        const { bytes, account } = drawUnknownFile(seed);
        const damaged = damage.reduce((whole, [at, removed, inserted]) => {
          const start = at % Math.max(1, whole.length);
          return Buffer.concat([whole.subarray(0, start), inserted, whole.subarray(start + removed)]);
        }, bytes);
        const detection = await detectMapping(sourceOf(damaged), { today: TODAY, knownAccounts: [account] });
        expectUsable(detection);
        if (!detection.confident) return;
        const { problems } = await readIssues(damaged, detection.mapping ?? undefined, {
          account,
          issueDate: TODAY,
        });
        expect(problems.filter(isError)).toEqual([]);
      });
      await fc.assert(property, { seed: SEED, numRuns: RUNS });
    },
  );
});
