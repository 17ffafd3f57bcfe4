import { ALL_READERS, READERS, WORKERS } from '../callers';

export const api = [
  ['GET /exceptions', ALL_READERS],
  ['GET /exceptions/due', ALL_READERS],
  ['GET /exceptions/summary', ALL_READERS],
  ['GET /exceptions/{exception}', READERS],
  ['GET /exceptions/{exception}/context', READERS],
  ['POST /exceptions/{exception}/decision', WORKERS, { decision: 'pay' }],
  ['POST /exceptions/{achException}/decision', WORKERS, { decision: 'pay' }],
  ['POST /exceptions/{exception}/correction', WORKERS, { serial: '2' }],
  ['POST /exceptions/decisions', WORKERS, { decision: 'pay', items: [{ id: '{exception}' }] }],
  ['GET /items/{itemInReview}/front', READERS],
  ['GET /items/{itemInReview}/back', READERS],
  ['GET /reports/exception-trend', ALL_READERS],

  ['GET /approvals', ALL_READERS],
  ['GET /approvals/{approval}', READERS],
  ['POST /approvals/{approval}/approve', WORKERS],
  ['POST /approvals/{approval}/reject', WORKERS, { reason: 'Not ours' }],
];

export const pages = [
  ['/exceptions', ALL_READERS],
  ['/exceptions/history', ALL_READERS],
  ['/exceptions/{exception}', READERS],
  ['/exceptions/{achException}', READERS],
  ['/approvals', ALL_READERS],
];
