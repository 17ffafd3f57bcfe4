import type { Span } from './structure';

const NOT_ASCII = /[^\0-\x7f]/;

/**
 * Some programs pad a UTF-8 line to its length in bytes, so that an accented letter takes two positions.
 * Counted in characters, every later field would shift, and a void marker would be missed.
 */
function fillsRecordInBytes(line: string, recordLengths: readonly number[]): boolean {
  return NOT_ASCII.test(line) && recordLengths.includes(Buffer.byteLength(line));
}

/**
 * Padding after the accents shows that a program counted in bytes. Without any, the line could as well be
 * one counted in characters whose trailing spaces were trimmed, and its last letter be a code or a name's.
 */
export function hasDoubtfulPositions(line: string, recordLengths: readonly number[]): boolean {
  return fillsRecordInBytes(line, recordLengths) && !/ {2}| .?$/.test(line.slice(line.search(NOT_ASCII)));
}

export function cutSpan(line: string, { start, end }: Span, recordLengths: readonly number[]): string {
  if (!NOT_ASCII.test(line)) return line.slice(start - 1, end);
  if (fillsRecordInBytes(line, recordLengths)) return Buffer.from(line).toString('utf8', start - 1, end);
  return Array.from(line)
    .slice(start - 1, end)
    .join('');
}

/**
 * The spaces after a field's text, if it may have been cut: none when it reaches the last position, and one
 * when the cut may have fallen between two words. Otherwise null.
 */
export function spacesAtCut(line: string, span: Span, recordLengths: readonly number[]): 0 | 1 | null {
  // In a layout with several record lengths, the last field ends where this line's record does.
  const end = Math.min(span.end, ...recordLengths.filter((length) => length >= line.length));
  const isFilled = (position: number): boolean =>
    position >= span.start && cutSpan(line, { start: position, end: position }, recordLengths).trim() !== '';
  if (isFilled(end)) return 0;
  return isFilled(end - 1) ? 1 : null;
}
