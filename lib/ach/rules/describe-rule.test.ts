import { expect, test } from 'vitest';
import { describeRule } from './describe-rule';
import { blankRule } from './rule-content';

const GAS = { companyId: '1234567890', companyName: 'Prairie Gas' };

test.each([
  [
    'allow',
    { ...GAS, maxAmountCents: 50_000, maxCount: 2, countPeriod: 'month' },
    'Allow debits from Prairie Gas (1234567890), up to $500.00, twice a month',
  ],
  [
    'allow',
    { companyId: '42', secCode: 'CCD', maxCount: 1, countPeriod: 'day' },
    'Allow CCD debits from company ID 42, once a day',
  ],
  ['allow', { maxAmountCents: 2500 }, 'Allow every debit, up to $25.00'],
  ['block', {}, 'Block every debit'],
  ['block', { direction: 'credit', secCode: 'IAT' }, 'Block every IAT credit'],
  [
    'block',
    { ...GAS, maxAmountCents: 100, maxCount: 3, countPeriod: 'week' },
    'Block debits from Prairie Gas (1234567890) over $1.00 or more often than 3 times a week',
  ],
  [
    'block',
    { startDate: '2026-12-01', endDate: '2026-12-31' },
    'Block every debit, from Dec 1, 2026 through Dec 31, 2026',
  ],
])('%s %j', (action, terms, sentence) => {
  expect(describeRule({ ...blankRule(action, 'debit'), ...terms })).toBe(sentence);
});
