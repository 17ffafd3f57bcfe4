import type { ExtractItem } from '@/lib/formats/extract/fields';

const ACCOUNT = { account: '1234567890', accountNickname: 'Payables', kind: 'check' } as const;

/** One with its issue, and one that was paid with none. */
export const SAMPLE_ITEMS: readonly [ExtractItem, ExtractItem] = [
  {
    ...ACCOUNT,
    serial: '10452',
    amountCents: 1_284_050,
    issuedAmountCents: 1_284_050,
    postedDate: '2026-03-24',
    bookedDate: '2026-03-24',
    issueDate: '2026-03-16',
    payee: 'Larch Paper, Inc.',
    notes: 'Invoice 2291',
    reference: '700418223',
  },
  {
    ...ACCOUNT,
    serial: '987',
    amountCents: 7500,
    issuedAmountCents: null,
    postedDate: '2026-03-25',
    bookedDate: '2026-03-25',
    issueDate: null,
    payee: null,
    notes: null,
    reference: '700418904',
  },
];
