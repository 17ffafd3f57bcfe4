/** Stands in read text for ink that is the size of writing, but gave no letters. */
export const UNREAD_INK = '\uFFFD';

/** Unicode has no way to take the stroke off these. */
const STROKED_LETTERS: Record<string, string> = { Ø: 'O', Ł: 'L', Đ: 'D' };

const LINE_BREAK = /[|\r\n]+/;

export function capitalsOf(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toUpperCase()
    .replace(/[ØŁĐ]/g, (letter) => STROKED_LETTERS[letter] ?? letter);
}

export function withoutFiller(line: string): string {
  return line.replace(/[\s*]+/g, ' ').trim();
}

export function linesOf(payee: string): string[] {
  return payee
    .split(LINE_BREAK)
    .map(withoutFiller)
    .filter((line) => line !== '');
}

/** All that counts in a name. */
export function lettersOf(text: string): string {
  return capitalsOf(text)
    .replaceAll('&', 'AND')
    .replace(/[^\p{L}\p{N}]/gu, '');
}
