import type { Finding, ProblemLog } from '@/lib/formats/problem-log';
import { looksWestern } from './western-text';

type Place = Pick<Finding, 'line' | 'field'> & { value: string };

const SIGNS_OF_WRONG_ENCODING = {
  utf8AsWindows: /[ÃÂ][\u00a0-\u00bf‘‰“š‡œ]|â€/,
  macOrDosAsWindows: /[a-z][‚ƒ„†‡ˆ‰Ž¤]/,
  otherAlphabetAsWindows: /[\u00a1-\u00ffŒ-ƒ]{4}|ƒ.ƒ/,
  windowsAsUtf8: /[A-Z][\u0251-\u0254]/,
};
const WRONG_ENCODING = new RegExp(
  Object.values(SIGNS_OF_WRONG_ENCODING)
    .map(({ source }) => source)
    .join('|'),
);

export const GARBLED = {
  code: 'garbled_text',
  message:
    'This text looks garbled, and later lines may be too. The file seems to have been written in another encoding than it was read in. Save it as UTF-8.',
};

/** For a payee in any file, since another program may have garbled it before it was saved. */
export function looksGarbled(text: string): boolean {
  return WRONG_ENCODING.test(text);
}

/** For any text in a file that was only assumed to be Windows-1252. */
export function warnUnlessWestern(log: ProblemLog, place: Place): void {
  if (!looksWestern(place.value)) log.warnOnce({ ...GARBLED, ...place, value: place.value.trim() });
}

export function warnOfForeignRecords(
  log: ProblemLog,
  records: readonly { line: number; text: string }[],
): void {
  for (const { line, text } of records) warnUnlessWestern(log, { line, value: text });
}
