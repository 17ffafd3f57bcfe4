import type { AchOrigin } from './entry';

/** A hash keeps the rightmost ten digits of its sum. */
const HASH_MODULUS = 10 ** 10;

/** What a batch control or a file control says, under the names of its fields. */
export interface Totals {
  entryAndAddendaCount: number;
  entryHash: number;
  totalDebitAmount: bigint;
  totalCreditAmount: bigint;
}

export const NO_TOTALS: Totals = {
  entryAndAddendaCount: 0,
  entryHash: 0,
  totalDebitAmount: 0n,
  totalCreditAmount: 0n,
};

interface CountedEntry {
  receivingBank: string;
  direction: AchOrigin['direction'];
  amountCents: number;
  addendaCount: number;
}

export function totalsOf({ receivingBank, direction, amountCents, addendaCount }: CountedEntry): Totals {
  return {
    entryAndAddendaCount: 1 + addendaCount,
    entryHash: /^\d+$/.test(receivingBank) ? Number(receivingBank) : 0,
    totalDebitAmount: direction === 'debit' ? BigInt(amountCents) : 0n,
    totalCreditAmount: direction === 'credit' ? BigInt(amountCents) : 0n,
  };
}

export function addTotals(one: Totals, other: Totals): Totals {
  return {
    entryAndAddendaCount: one.entryAndAddendaCount + other.entryAndAddendaCount,
    entryHash: (one.entryHash + other.entryHash) % HASH_MODULUS,
    totalDebitAmount: one.totalDebitAmount + other.totalDebitAmount,
    totalCreditAmount: one.totalCreditAmount + other.totalCreditAmount,
  };
}
