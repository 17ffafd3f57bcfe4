import { ALL_READERS, BANK_READERS } from '../callers';

export const api = [
  ['GET /reports', ALL_READERS],
  ['GET /reports/exception-items', ALL_READERS],
  ['GET /reports/client-usage', BANK_READERS],
  ['GET /reports/issue-activity/content?format=csv', ALL_READERS],
  ['GET /reports/client-decisions/content?format=csv', BANK_READERS],
];

export const pages = [
  ['/reports', ALL_READERS],
  ['/reports/issue-activity', ALL_READERS],
  ['/reports/client-usage', BANK_READERS],
];
