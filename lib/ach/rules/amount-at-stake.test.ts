import fc from 'fast-check';
import { expect, test } from 'vitest';
import { covers, screenEntry } from '../screen-entry';
import { amountAtStake } from './amount-at-stake';
import { blankRule } from './rule-content';

const allow = (terms) => ({ ...blankRule('allow', 'debit'), companyId: 'A', maxAmountCents: 500, ...terms });
const block = (terms) => ({ ...blankRule('block', 'debit'), companyId: 'A', ...terms });

test.each([
  ['a new allow', null, allow(), 500],
  ['a new allow without a maximum', null, allow({ maxAmountCents: null }), 'unlimited'],
  ['a higher maximum', allow(), allow({ maxAmountCents: 501 }), 501],
  ['another originator', allow(), allow({ companyId: 'B' }), 500],
  ['a later end', allow({ endDate: '2026-12-01' }), allow({ endDate: '2026-12-02' }), 500],
  ['a lower maximum', allow(), allow({ maxAmountCents: 499 }), null],
  ['a first count', allow(), allow({ maxCount: 2, countPeriod: 'week' }), null],
  ['ending an allow', allow(), null, null],
  ['a new block', null, block(), null],
  ['a wider block', block(), block({ companyId: null }), null],
  ['a limit on a block', block(), block({ maxAmountCents: 1 }), 'unlimited'],
  ['an end date on a block', block(), block({ endDate: '2026-12-01' }), 'unlimited'],
  ['ending a block', block(), null, 'unlimited'],
])('%s', (_, before, after, stake) => {
  expect(amountAtStake(before, after)).toBe(stake);
});

test('a change with nothing at stake lets no further entry through', () => {
  const of = fc.constantFrom;
  const terms = fc.record({
    companyId: of(null, 'A', 'B'),
    secCode: of(null, 'CCD'),
    maxAmountCents: of(null, 100, 200),
    maxCount: of(null, 1, 2),
    startDate: of(null, '2026-12-02'),
    endDate: of(null, '2026-12-02'),
  });
  const entry = fc.record({
    companyId: of('A', 'B'),
    secCode: of('CCD', 'PPD'),
    direction: of('debit'),
    amountCents: of(100, 150, 250),
    postedDate: of('2026-12-01', '2026-12-02', '2026-12-03'),
  });
  const changes = fc
    .tuple(of(allow, block), terms, terms)
    .map(([make, ...both]) => both.map((one) => make({ ...one, countPeriod: one.maxCount && 'month' })))
    .filter(([before, after]) => amountAtStake(before, after) === null);

  fc.assert(
    fc.property(changes, entry, fc.array(entry, { maxLength: 4 }), ([before, after], next, paid) => {
      const others = before.action === 'block' ? [blankRule('allow', 'debit')] : [];
      const passes = (rule) =>
        screenEntry([rule, ...others], next, () => paid.filter((one) => covers(rule, one)).length).reason ===
        null;
      expect(passes(after) && !passes(before)).toBe(false);
    }),
    { numRuns: 3000 },
  );
});
