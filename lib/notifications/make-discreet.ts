import { maskAccount } from '@/lib/core/identifiers';

/** A date has eight digits. A longer run may be the number of an account that the client does not hold. */
const LONG_NUMBER = /\d{9,}/g;
const UNSEEN_CHARACTERS = /[\s\p{Cc}\p{Bidi_Control}]+/gu;

function patternOf(canonicalNumber: string): RegExp {
  return new RegExp(`0*${Array.from(canonicalNumber).join('[ _-]?')}`, 'g');
}

/**
 * Fits text for an email: one line, without a whole account number. People put those in file names,
 * nicknames and notes, padded with zeros or in groups.
 */
export function makeDiscreet(text: string, canonicalNumbers: readonly string[]): string {
  const line = text.replace(UNSEEN_CHARACTERS, ' ').trim();
  const digits = line.replace(/\D/g, '');
  return canonicalNumbers
    .filter((number) => !maskAccount(number).includes(number) && digits.includes(number))
    .sort((a, b) => b.length - a.length)
    .reduce((masked, number) => masked.replace(patternOf(number), maskAccount(number)), line)
    .replace(LONG_NUMBER, maskAccount);
}
