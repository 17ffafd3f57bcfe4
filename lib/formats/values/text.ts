import { formatCount } from '@/lib/core/text';
import { Failure, type Parser } from './failure';
import { findSpreadsheetError } from './spreadsheet';

const PRINTABLE_ASCII = /^[ -~]*$/;
const CONTROL_CHARACTER = /[^\P{Cc}\t\n\r]/u;
const LOST_CHARACTER = /[\ufffd\p{Cs}]/u;

const HAS_CONTROL_CHARACTER = new Failure(
  'invalid_character',
  'This holds a control character, which cannot be printed on a check. Remove it.',
);
const HAS_LOST_CHARACTER = new Failure(
  'invalid_character',
  'A character here is damaged, or in another encoding than the rest. Type it again, and save the file as UTF-8.',
);

export function tooLong(mostCharacters: number): Failure {
  return new Failure(
    'too_long',
    `This is longer than ${formatCount(mostCharacters)} characters. Shorten it.`,
  );
}

/** Text is kept as written, except that a line break inside it becomes `lineBreak`. */
export function createTextParser(mostCharacters: number, lineBreak: string): Parser<string> {
  return (text) => {
    if (text.length > mostCharacters) return tooLong(mostCharacters);
    if (PRINTABLE_ASCII.test(text)) return findSpreadsheetError(text) ?? text;
    if (CONTROL_CHARACTER.test(text)) return HAS_CONTROL_CHARACTER;
    if (LOST_CHARACTER.test(text)) return HAS_LOST_CHARACTER;
    return text
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .join(lineBreak);
  };
}
