import { ALL_READERS, READERS, WORKERS } from '../callers';

const PROPOSAL = { account: '{unscreenedAccount}', companyId: '1234567890', maxAmountCents: null };

export const api = [
  ['GET /ach-rules', ALL_READERS],
  ['POST /ach-rules', WORKERS, { account: '{account}', action: 'block', companyId: 'Y' }],
  ['GET /ach-rules/{achRule}', READERS],
  ['PATCH /ach-rules/{achRule}', WORKERS, { maxAmountCents: 500 }],
  ['DELETE /ach-rules/{achRule}', WORKERS],
  ['GET /ach-rule-proposals', ALL_READERS],
  ['POST /ach-rule-proposals/accept', WORKERS, { proposals: [PROPOSAL] }],
  ['GET /exceptions/{achException}/rule', READERS],
  ['POST /exceptions/{achException}/rule', WORKERS, { maxAmountCents: null }],
  ['GET /reports/ach-blocks', ALL_READERS],
  ['GET /reports/ach-blocks.csv', ALL_READERS],

  ['GET /ach-entries', ALL_READERS],
  ['GET /ach-entries.csv', ALL_READERS],
  ['GET /ach-entries/summary', ALL_READERS],
  ['GET /ach-entries/{achEntry}', READERS],
];

export const pages = [
  ['/ach/rules', ALL_READERS],
  ['/ach/rules/proposals', ALL_READERS],
  ['/ach/rules/{achRule}', READERS],
  ['/ach/blocks', ALL_READERS],
  ['/ach/entries', ALL_READERS],
  ['/ach/entries/{achEntry}', READERS],
];
