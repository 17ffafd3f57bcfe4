import { expect, test } from 'vitest';
import { periodAround } from './period';
import { screenEntry } from './screen-entry';

const ANY = {
  companyId: null,
  secCode: null,
  direction: 'debit',
  maxAmountCents: null,
  maxCount: null,
  countPeriod: null,
  startDate: null,
  endDate: null,
};
const allow = (terms = {}) => ({ ...ANY, action: 'allow', ...terms });
const block = (terms = {}) => ({ ...ANY, action: 'block', ...terms });
const ENTRY = {
  companyId: 'A1',
  secCode: 'CCD',
  direction: 'debit',
  amountCents: 500,
  postedDate: '2026-11-25',
  asCheck: false,
};
const TWICE = { maxCount: 2, countPeriod: 'month' };

test.each([
  ['no rule', [], {}, 'ach_unauthorized'],
  ['its own rule', [allow({ companyId: 'A1' })], {}, null],
  ["another's rule", [allow({ companyId: 'A2' })], {}, 'ach_unauthorized'],
  ['a rule for another SEC code', [allow({ secCode: 'PPD' })], {}, 'ach_unauthorized'],
  ['a rule for credits', [allow({ direction: 'credit' })], {}, 'ach_unauthorized'],
  ['the very maximum', [allow({ maxAmountCents: 500 })], {}, null],
  ['a cent over', [allow({ maxAmountCents: 499 })], {}, 'ach_over_limit'],
  ['one rule of two with room', [allow({ maxAmountCents: 1 }), allow({ maxAmountCents: 600 })], {}, null],
  ['the first and last day', [allow({ startDate: '2026-11-25', endDate: '2026-11-25' })], {}, null],
  ['a rule that has expired', [allow({ endDate: '2026-11-24' })], {}, 'ach_unauthorized'],
  ['a rule yet to start', [allow({ startDate: '2026-11-26' })], {}, 'ach_unauthorized'],
  ['a wide block over a narrow allow', [allow({ companyId: 'A1' }), block()], {}, 'ach_blocked'],
  ['a block that has expired', [allow(), block({ endDate: '2026-11-24' })], {}, null],
  ['a block above its amount', [allow(), block({ maxAmountCents: 499 })], {}, 'ach_blocked'],
  ['a block at its amount', [allow(), block({ maxAmountCents: 500 })], {}, null],
  ['a block that lets through what nothing allows', [block({ maxAmountCents: 500 })], {}, 'ach_unauthorized'],
  ['a credit and no rule', [block()], { direction: 'credit' }, null],
  [
    'a credit over an allow',
    [allow({ direction: 'credit', maxAmountCents: 1 })],
    { direction: 'credit' },
    null,
  ],
  ['a blocked credit', [block({ direction: 'credit' })], { direction: 'credit' }, 'ach_blocked'],
  ['a converted check over an allow', [allow({ maxAmountCents: 1 })], { asCheck: true }, null],
  ['a blocked converted check', [block()], { asCheck: true }, 'ach_blocked'],
])('%s', (_, rules, entry, reason) => {
  expect(screenEntry(rules, { ...ENTRY, ...entry }, () => 0).reason).toBe(reason);
});

test.each([
  [[allow(TWICE)], 1, null],
  [[allow(TWICE)], 2, 'ach_over_limit'],
  [[allow(), block(TWICE)], 1, null],
  [[allow(), block(TWICE)], 2, 'ach_blocked'],
])('a count of two, in %j, after %i', (rules, paid, reason) => {
  expect(screenEntry(rules, ENTRY, () => paid).reason).toBe(reason);
});

test('the narrowest rule is the one that is named', () => {
  const rules = [allow(), allow({ secCode: 'CCD' }), allow({ companyId: 'A1' })];
  expect(screenEntry(rules, ENTRY, () => 0).rule).toBe(rules[2]);
});

test.each([
  ['day', '2028-02-27', '2028-02-27'],
  ['week', '2028-02-21', '2028-02-27'],
  ['month', '2028-02-01', '2028-02-29'],
  ['year', '2028-01-01', '2028-12-31'],
])('the %s around a Sunday in a leap year', (period, first, last) => {
  expect(periodAround('2028-02-27', period)).toEqual({ first, last });
});
