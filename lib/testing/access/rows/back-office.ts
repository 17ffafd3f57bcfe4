import { presentmentCsv } from '../../bank';
import { ALL_READERS, BANK_READERS, COUNTER, OPERATORS } from '../callers';

export const api = [
  ['POST /presentment-files?name=a.csv', OPERATORS, presentmentCsv('{account}', [{ serial: 80 }])],
  ['GET /presentment-files', BANK_READERS],
  ['GET /presentment-files/{presentmentFile}', BANK_READERS],
  ['GET /presentment-files/{presentmentFile}/items', BANK_READERS],
  ['GET /presentment-files/{presentmentFile}/problems', BANK_READERS],
  ['GET /presentment-files/{presentmentFile}/problems.csv', BANK_READERS],
  ['GET /presentment-files/{presentmentFile}/original', BANK_READERS],
  ['POST /presentment-files/{presentmentFile}/back-out', OPERATORS],

  ['GET /operations/day', BANK_READERS],
  ['GET /operations/workload', BANK_READERS],
  ['POST /operations/extensions', OPERATORS, { clientId: '{client}', date: '2026-12-02', time: '15:00' }],
  ['POST /jobs/{failedJob}/retry', OPERATORS],
  ['GET /payee-reviews', BANK_READERS],
  ['POST /payee-reviews/{itemInReview}/verdict', OPERATORS, { verdict: 'clear' }],
  ['GET /corrections', BANK_READERS],
  ['POST /corrections/{correction}/completion', OPERATORS],
  ['GET /outgoing-files', BANK_READERS],
  ['GET /outgoing-files/{outgoingFile}/content', BANK_READERS],

  ['POST /teller/verifications', COUNTER, { account: '{account}', serial: '81', amountCents: 100 }],
  ['GET /teller/verifications', ALL_READERS],
];

export const pages = [
  ['/presentment', BANK_READERS],
  ['/presentment/new', OPERATORS],
  ['/presentment/{presentmentFile}', BANK_READERS],
  ['/payee-review', BANK_READERS],
  ['/corrections', BANK_READERS],
  ['/returns', BANK_READERS],
  ['/teller', COUNTER],
  ['/teller/log', ALL_READERS],
];
