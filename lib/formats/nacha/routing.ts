import { isRoutingNumber } from '@/lib/core/identifiers';

const DIGITS = Array.from('0123456789');

/** Most NACHA fields name a bank by its routing number without the check digit. */
export function withoutCheckDigit(routing: string): string {
  return routing.slice(0, 8);
}

/** Null for text that is not the first eight digits of a routing number. */
export function withCheckDigit(bank: string): string | null {
  return DIGITS.map((digit) => bank + digit).find(isRoutingNumber) ?? null;
}
