import { LIMITS } from '@/lib/core/limits';
import { LINE_END } from '@/lib/formats/text/lines';
import { CellSplitter } from './cell-splitter';
import { normalizeHeader } from './header';
import type { DelimitedStructure } from './structure';

/** The earlier wins a tie. */
const COMMON_DELIMITERS = [',', '\t', ';', '|', ':'];

/** Excel obeys a first line such as `sep=;`, so some programs write one. */
export const DELIMITER_HINT = /^"?sep=(.)"?\s*$/i;

/**
 * The right delimiter is the one that sets whole numbers and known column names apart in cells of their
 * own. Counting delimiters instead would be misled by the commas in payees and amounts.
 */
export function chooseDelimiter(
  opening: string,
  { delimiter, qualifier }: DelimitedStructure,
  headers: readonly string[],
): string {
  if (delimiter !== 'auto') return delimiter;
  const lines = opening.split(LINE_END, 2 * LIMITS.headingRows);
  const hinted = DELIMITER_HINT.exec(lines[0] ?? '')?.[1];
  if (hinted !== undefined) return hinted;

  const isTelling = (cell: string): boolean =>
    /^[\s='"]*\d+[\s"]*$/.test(cell) || headers.includes(normalizeHeader(cell));
  const scores = COMMON_DELIMITERS.map((candidate) => {
    const splitter = new CellSplitter(candidate, qualifier);
    return lines.flatMap((text, index) => splitter.push(text, index + 1)?.cells ?? []).filter(isTelling)
      .length;
  });
  return COMMON_DELIMITERS[scores.indexOf(Math.max(...scores))] ?? ',';
}
