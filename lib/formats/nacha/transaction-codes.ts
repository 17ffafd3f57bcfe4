import type { AchOrigin } from './entry';

type Direction = AchOrigin['direction'];

/** The first digit is the kind of account: checking, savings, general ledger or loan. */
const ENTRY_CODE = /^[2-5][1-9]$/;
const ADVICE_CODE = /^8[1-8]$/;

/** Null for a code that an entry cannot have. */
export function directionOf(code: string): Direction | null {
  if (!ENTRY_CODE.test(code)) return null;
  return Number(code[1]) <= 4 ? 'credit' : 'debit';
}

export function adviceDirectionOf(code: string): Direction | null {
  if (!ADVICE_CODE.test(code)) return null;
  return Number(code) % 2 === 1 ? 'credit' : 'debit';
}

export function isPrenoteCode(code: string): boolean {
  return /[38]$/.test(code);
}

/** A notification of change has the same codes as a return. */
export function isReturnCode(code: string): boolean {
  return /[16]$/.test(code);
}

/** The code that sends an entry back: the same kind of account, and the same direction. */
export function toReturnCode(code: string): string {
  return code.charAt(0) + (directionOf(code) === 'credit' ? '1' : '6');
}
