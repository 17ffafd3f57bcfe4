import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { LIMITS } from '@/lib/core/limits';
import { Failure } from './failure';
import { findLostDigits, findSpreadsheetError, withoutTextMarker } from './spreadsheet';

const DIGITS = /^\d+$/;
/** Whole numbers under a number format: `1001.00` or `1,001`. `100.000` could be either, and is neither. */
const ZERO_DECIMALS = /[.,]00?$/;
const GROUPED = /^(?!\d+\.000$)[1-9]\d{0,2}([,.\s])\d{3}(?:\1\d{3})*$/;
const DASHED = /^\d+(?:-\d+)+$/;

const INVALID_SERIAL = new Failure(
  'invalid_serial',
  `A check number is 1 to ${LIMITS.serialDigits} digits, and not zero.`,
);
const INVALID_ACCOUNT = new Failure(
  'invalid_account',
  `An account number is 1 to ${LIMITS.accountDigits} digits, written in full.`,
);

function readDigits(text: string): string | null {
  if (DIGITS.test(text)) return text.startsWith('0') ? withoutLeadingZeros(text) : text;
  const whole = withoutTextMarker(text).replace(ZERO_DECIMALS, '');
  return DIGITS.test(whole) || GROUPED.test(whole) ? withoutLeadingZeros(whole.replace(/\D/g, '')) : null;
}

function explain(text: string, otherwise: Failure): Failure {
  return findLostDigits(text) ?? findSpreadsheetError(text) ?? otherwise;
}

export function parseSerial(text: string): string | Failure {
  const serial = readDigits(text);
  const isValid = serial !== null && serial !== '0' && serial.length <= LIMITS.serialDigits;
  return isValid ? serial : explain(text, INVALID_SERIAL);
}

/** Statements print accounts with dashes. All zeros is how a numeric field is left empty. */
export function parseAccount(text: string): string | Failure | null {
  const account = readDigits(text) ?? (DASHED.test(text) ? readDigits(text.replaceAll('-', '')) : null);
  if (account === null || account.length > LIMITS.accountDigits) return explain(text, INVALID_ACCOUNT);
  return account === '0' ? null : account;
}
