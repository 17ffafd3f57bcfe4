import type { Slot } from '@/lib/formats/issue-file/detect/table/table';
import { shareOf, sumOf } from '@/lib/formats/issue-file/detect/table/shapes';
import { isKnownCode, meaningsOf } from '@/lib/formats/issue-file/detect/words/code-meanings';
import type { AmountFit } from './amount-fit';
import { chosenBits, DIGIT_BITS, type Fit, repeatingBits } from './bits';
import type { DateFit, DateFitter } from './date-fit';

export const ROLES = ['account', 'serial', 'amount', 'issueDate'] as const;
export type Role = (typeof ROLES)[number];

export interface Fits {
  account: Fit | null;
  serial: Fit | null;
  amount: AmountFit | null;
  issueDate: DateFit | null;
}

/** One way to read one place. Without a role, it holds something that a mapping does not need. */
export interface Piece {
  slot: Slot;
  role: Role | null;
  bits: number;
  fits: Fits;
}

export interface Evidence {
  dates: DateFitter;
  knownAccounts: ReadonlySet<string>;
}

export const NO_FITS: Fits = { account: null, serial: null, amount: null, issueDate: null };

/** Of two dates in a row, one that never changes is likelier the day on which the file was made. */
export function fileDateBits(role: Role, values: readonly string[]): number {
  return role === 'issueDate' && new Set(values).size === 1 ? 1 : 0;
}

export function fitsMost(fit: Fit): boolean {
  return shareOf(fit.parsed, (value) => value !== null) > 0.5;
}

/** The cost as filler, a code or an unneeded figure. Each carries the cost of supposing one field more. */
export function unusedBits(values: readonly string[], { serial, amount, issueDate }: Fits): number {
  const distinct = [...new Set(values)];
  const unpadded = (text: string): string => text.replace(/^0+/, '');
  if (distinct.every((text) => unpadded(text) === '')) return 3 + (distinct.length > 1 ? values.length : 0);
  const isCode = distinct.length <= 4 && distinct.every((text) => text.length <= 3);
  const isKnown =
    isCode &&
    distinct.every((text) => text.length === 3 && isKnownCode(text)) &&
    distinct.some((text) => meaningsOf(text, new Map(), false)?.[0] === 'issue');
  const openingBits = distinct.length === 1 ? 6 : isCode ? 6.5 : 10;
  return Math.min(
    isKnown
      ? repeatingBits(values, () => 2)
      : openingBits + repeatingBits(values, (text) => chosenBits(unpadded(text))),
    12 + sumOf(values, (text) => 1.5 + DIGIT_BITS * unpadded(text).length),
    10 + Math.min(serial?.bits ?? Infinity, amount?.bits ?? Infinity),
    9 + (issueDate?.bits ?? Infinity),
  );
}
