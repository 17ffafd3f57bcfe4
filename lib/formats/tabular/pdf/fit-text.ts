import type { Typeface } from './typeface';

/** Absorbs rounding, so that text fits a column which was made exactly as wide. */
const SLACK = 1e-6;

/** Breaks at spaces, and within a word that no line could hold. Widths here are in multiples of the type's size. */
export function wrapText(text: string, face: Typeface, width: number): string[] {
  const fits = (line: string): boolean => face.widthOf(line) <= width + SLACK;
  if (fits(text)) return [text];
  const lines: string[] = [];
  let line = '';
  for (const word of text.split(' ')) {
    if (line !== '' && fits(`${line} ${word}`)) {
      line += ` ${word}`;
      continue;
    }
    if (line !== '') lines.push(line);
    line = '';
    for (const character of word) {
      if (line !== '' && !fits(line + character)) {
        lines.push(line);
        line = '';
      }
      line += character;
    }
  }
  return [...lines, line];
}

/** The width below which a column would break what should stay whole, and the one at which nothing wraps. */
export interface ColumnNeed {
  least: number;
  most: number;
}

export function sumOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, each) => sum + each, 0);
}

/** Shares out the room. When it is short, the widest columns wrap first. */
export function shareWidth(needs: readonly ColumnNeed[], room: number): number[] {
  const cappedAt = (cap: number): number[] =>
    needs.map(({ least, most }) => Math.max(least, Math.min(most, cap)));
  let cap = room;
  while (cap > 0 && sumOf(cappedAt(cap)) > room) cap -= 1;
  const widths = cappedAt(cap);
  const spare = room - sumOf(widths);
  return widths.map((width) => (spare >= 0 ? width + spare / widths.length : (width * room) / sumOf(widths)));
}
