import type { StatementTransaction } from '@/lib/formats/presented/item';

export const CHECK_PAID = '475';

/** Loans (700 to 799) and messages (890) have no direction by their range. */
const DIRECTIONS = [
  { first: '100', last: '399', direction: 'credit' },
  { first: '400', last: '699', direction: 'debit' },
  { first: '920', last: '959', direction: 'credit' },
  { first: '960', last: '999', direction: 'debit' },
] as const;

export function isTypeCode(text: string): boolean {
  return /^\d{3}$/.test(text);
}

/** A balance, as opposed to a total of activity. */
export function isStatusCode(typeCode: string): boolean {
  return typeCode < '100';
}

export function directionOf(typeCode: string): StatementTransaction['direction'] {
  return DIRECTIONS.find(({ first, last }) => first <= typeCode && typeCode <= last)?.direction ?? null;
}

export const BALANCE_CODES = {
  openingLedger: '010',
  closingLedger: '015',
  currentLedger: '030',
  closingAvailable: '045',
  totalCredits: '100',
  totalDebits: '400',
} as const;
