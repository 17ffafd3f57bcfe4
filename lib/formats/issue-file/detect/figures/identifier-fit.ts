import { isRoutingNumber } from '@/lib/core/identifiers';
import { Failure } from '@/lib/formats/values/failure';
import { parseAccount, parseSerial } from '@/lib/formats/values/identifiers';
import { chosenBits, DIGIT_BITS, type Fit, Habits, misfitBits, repeatingBits } from './bits';

/** By the number of digits, from none. */
const SERIAL_LENGTH_BITS = [0, 7, 5, 3, 1.7, 1.8, 2.3, 4, 5, 6, 6];
const ACCOUNT_LENGTH_BITS = [0, 14, 12, 10, 9, 8, 5, 3.5, 3, 2, 1.3, 4, 4, 4, 7, 7, 7, 7];
const MOST_ACCOUNTS = 50;

export function serialLengthBits(serial: string): number {
  return SERIAL_LENGTH_BITS[serial.length] ?? 10;
}

export function readSerial(text: string): string | null {
  const serial = text === '' ? null : parseSerial(text);
  return serial instanceof Failure ? null : serial;
}

/** Check numbers mostly go up by one, sometimes skip or go back, and seldom repeat. */
export function fitSerials(values: readonly string[]): Fit {
  const habits = new Habits({ next: 3, skip: 0.8, before: 0.2, near: 0.4, far: 0.3 });
  const parsed = values.map(readSerial);
  let previous: number | null = null;
  let bits = 0;
  for (const [index, serial] of parsed.entries()) {
    if (serial === null) {
      bits += misfitBits(values[index] ?? '');
      continue;
    }
    const step: number | null = previous === null ? null : Number(serial) - previous;
    previous = Number(serial);
    if (step === null) bits += serialLengthBits(serial) + chosenBits(serial);
    else if (step === 0) bits += 7;
    else if (Math.abs(step) === 1) bits += habits.see(step === 1 ? 'next' : 'before');
    else if (step > 0 && step < 10) bits += habits.see('skip') + 1 + Math.log2(step);
    else if (Math.abs(step) < 500) bits += habits.see('near') + 2 + 1.5 * Math.log2(Math.abs(step));
    else bits += habits.see('far') + serialLengthBits(serial) + DIGIT_BITS * serial.length;
  }
  return { bits, parsed };
}

/** One number in ten passes the check digit by chance, so the Federal Reserve's prefixes are tested too. */
function looksLikeRouting(digits: string): boolean {
  const whole = digits.padStart(9, '0');
  return digits.length >= 8 && isRoutingNumber(whole) && /^(?:0[1-9]|1[0-2]|2[1-9]|3[0-2])/.test(whole);
}

export function fitAccounts(values: readonly string[], known: ReadonlySet<string>): Fit | null {
  const parsed = values.map((text) => {
    const account = text === '' ? null : parseAccount(text);
    return account instanceof Failure ? null : account;
  });
  const accounts = parsed.filter((account) => account !== null);
  if (new Set(accounts).size > MOST_ACCOUNTS) return null;
  const isStranger = known.size > 0 && !accounts.some((account) => known.has(account));
  const newBits = (account: string): number =>
    known.has(account)
      ? -2
      : (ACCOUNT_LENGTH_BITS[account.length] ?? 10) +
        chosenBits(account) +
        (looksLikeRouting(account) ? 11 : 0);
  const misfits = values.filter((_, index) => parsed[index] === null);
  const bits = misfits.reduce((sum, text) => sum + misfitBits(text), repeatingBits(accounts, newBits));
  return { bits: bits + (isStranger ? 3 : 0), parsed };
}
