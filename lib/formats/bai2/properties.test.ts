import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isError } from '@/lib/formats/problem';
import { anyDamage, readPresented, RUNS } from '@/lib/testing/bank-files';

const anyCheck = fc.record({
  serial: fc.integer({ min: 1 }).map(String),
  amountCents: fc.integer({ min: 1 }),
  funds: fc.constantFrom('', 'Z', '1', 'V,270312,', 'S,1,2,3', 'D,2,0,5,1,6'),
  breakAfter: fc.option(fc.nat()),
  /** Long enough to carry records across the reader's blocks. */
  textLength: fc.constantFrom(0, 12, 12, 12, 9000),
});
type Check = typeof anyCheck extends fc.Arbitrary<infer Value> ? Value : never;

const anyGroups = fc.array(fc.array(fc.array(anyCheck, { maxLength: 5 }), { maxLength: 3 }), {
  maxLength: 3,
});

function detailLines({ serial, amountCents, funds, breakAfter, textLength }: Check): string[] {
  const fields = `475,${amountCents},${funds},9${serial},${serial},${'x'.repeat(textLength)}`.split(',');
  if (breakAfter === null) return [`16,${fields.join()}/`];
  const count = 1 + (breakAfter % (fields.length - 1));
  return [`16,${fields.slice(0, count).join()}/`, `88,${fields.slice(count).join()}/`];
}

function write(groups: Check[][][], lineEnd: string): string {
  const total = (checks: Check[]) => checks.reduce((sum, check) => sum + check.amountCents, 0);
  const body = groups.flatMap((accounts, day) => {
    const inner = accounts.flatMap((checks, index) => {
      const details = checks.flatMap(detailLines);
      return [`03,${index + 1},USD/`, ...details, `49,${total(checks)},${details.length + 2}/`];
    });
    const trailer = `98,${total(accounts.flat())},${accounts.length},${inner.length + 2}/`;
    return [`02,,1,1,27031${day},,,2/`, ...inner, trailer];
  });
  const trailer = `99,${total(groups.flat(2))},${groups.length},${body.length + 2}/`;
  return ['01,1,2,270313,0130,1,,,2/', ...body, trailer].join(lineEnd);
}

it('reads every check under its own account and day, wherever records break', async () => {
  const anyLineEnd = fc.constantFrom('\n', '\r\n', ' ', '');
  const anyChunkBytes = fc.integer({ min: 20, max: 5000 });
  const property = fc.asyncProperty(
    anyGroups,
    anyLineEnd,
    anyChunkBytes,
    async (groups, lineEnd, chunkBytes) => {
      const records = groups.flatMap((accounts, day) =>
        accounts.flatMap((checks, index) =>
          checks.map(({ serial, amountCents }) => ({
            account: String(index + 1),
            serial,
            amountCents,
            postedDate: `2027-03-1${day}`,
            reference: `9${serial}`,
          })),
        ),
      );
      expect(await readPresented(write(groups, lineEnd), { chunkBytes })).toMatchObject({
        records,
        problems: [],
      });
    },
  );
  await fc.assert(property, RUNS);
});

it('rejects a damaged file, or else accounts for every amount', async () => {
  const property = fc.asyncProperty(anyGroups, anyDamage, async (groups, damage) => {
    const short = groups.map((accounts) =>
      accounts.map((checks) => checks.map((one) => ({ ...one, textLength: 3 }))),
    );
    const file = await readPresented(damage(Buffer.from(write(short, '\n'))));
    if (file.problems.some(isError)) return;
    const found = [...file.transactions, ...file.disregarded].toSorted((one, other) => one.line - other.line);
    expect(found.map(({ amountCents }) => amountCents)).toEqual(
      groups.flat(2).map(({ amountCents }) => amountCents),
    );
    expect(JSON.stringify(file)).not.toMatch(/(?<!\\)\\u0000/);
  });
  await fc.assert(property, { ...RUNS, numRuns: 2 * RUNS.numRuns });
});
