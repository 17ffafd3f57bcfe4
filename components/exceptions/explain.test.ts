import { expect, test } from 'vitest';
import { explain } from './explain';

const item = {
  kind: 'check',
  serial: '1042',
  amountCents: 925_000,
  postedDate: '2026-11-25',
  payee: 'Mark Roe',
  issued: { state: 'issued', amountCents: 25_000, issueDate: '2026-05-01', payee: 'John Doe' },
};

test.each([
  ['amount_mismatch', 'Presented for $9,250.00; issued for $250.00.'],
  ['stale_dated', 'Presented 208 days after it was issued, past this account’s limit.'],
  ['payee_mismatch', 'Presented as payable to “Mark Roe”; issued to “John Doe”.'],
  ['duplicate_paid', 'Check 1042 has been presented more than once.'],
])('%s is explained with its own figures', (reason, sentence) => {
  expect(explain(reason, item)).toBe(sentence);
});
