import { invariant } from './errors';
import { LIMITS } from './limits';

/** Whole US cents, always a safe integer. */
export type Cents = number;

export const MAX_ITEM_CENTS: Cents = 10 ** LIMITS.amountDigits - 1;

/** Takes an amount, or one file's total, from the database. */
export function toCents(value: bigint | null): Cents {
  const cents = Number(value ?? 0n);
  invariant(Number.isSafeInteger(cents), 'an amount is a safe integer');
  return cents;
}

/**
 * The total under a list, which stops at the largest safe integer. Files of junk amounts can get there,
 * and must not take down every list that they appear in.
 */
export function toTotalCents(sum: bigint | null): Cents {
  return Math.min(Number(sum ?? 0n), Number.MAX_SAFE_INTEGER);
}

export function sumCents(amounts: readonly Cents[]): Cents {
  return toTotalCents(amounts.reduce((total, cents) => total + BigInt(cents), 0n));
}

const TYPED_DOLLARS = /^\$?\s*([1-9]\d{0,2}(?:,\d{3})+|\d*)(?:\.(\d{0,2}))?$/;

/** Reads dollars as a person types them into a form: `1250`, `$1,250.00`, `.5`. */
export function parseDollars(text: string): Cents | null {
  const [, whole = '', fraction = ''] = TYPED_DOLLARS.exec(text.trim()) ?? [];
  if (whole === '' && fraction === '') return null;
  const cents = Number(whole.replaceAll(',', '') + fraction.padEnd(2, '0'));
  return cents <= MAX_ITEM_CENTS ? cents : null;
}

/** `1250.00`, as files carry it. */
export function formatDecimal(cents: Cents): string {
  const digits = String(Math.abs(cents)).padStart(3, '0');
  return `${cents < 0 ? '-' : ''}${digits.slice(0, -2)}.${digits.slice(-2)}`;
}

/** `$1,250.00`, as people read it. */
export function formatDollars(cents: Cents): string {
  const grouped = formatDecimal(Math.abs(cents)).replace(/\B(?=(\d{3})+\.)/g, ',');
  return `${cents < 0 ? '-' : ''}$${grouped}`;
}
