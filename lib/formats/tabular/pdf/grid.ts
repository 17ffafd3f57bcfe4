import { isNumeric } from '../cell-text';
import type { TableColumn } from '../table';
import { type ColumnNeed, shareWidth, sumOf, wrapText } from './fit-text';
import { BODY, LEADING, type Lettering, PAGE, type PlacedText } from './page';
import type { Typeface, Typefaces } from './typeface';

const TYPE_SIZE = { most: 8, least: 5.5 };

// In multiples of the type's size.
const GUTTER = 1.5;
const WIDEST_WHOLE_WORD = 9;

export interface TextRow {
  face: Lettering['face'];
  cells: readonly string[];
}

/** Columns of settled widths, into which rows are wrapped and then placed. */
export interface Grid {
  lineHeight: number;
  wrap(row: TextRow): string[][];
  place(lines: readonly string[][], face: Lettering['face'], top: number): PlacedText[];
}

/** Widens a column's need to take in one more cell. Only words may wrap: a figure stays on one line. */
export function widen(need: ColumnNeed, text: string, face: Typeface, wraps: boolean): void {
  const width = face.widthOf(text);
  need.most = Math.max(need.most, width);
  if (width <= need.least) return;
  const longestWord = (): number => Math.max(...text.split(' ').map((word) => face.widthOf(word)));
  need.least = Math.max(need.least, wraps ? Math.min(longestWord(), WIDEST_WHOLE_WORD) : width);
}

/** A crowded table gets smaller type. */
export function fitGrid(
  columns: readonly TableColumn[],
  needs: readonly ColumnNeed[],
  faces: Typefaces,
): Grid {
  const gutters = GUTTER * (columns.length - 1);
  const comfortable = sumOf(
    needs.map(({ least, most }) => Math.max(least, Math.min(most, WIDEST_WHOLE_WORD))),
  );
  const size = Math.max(TYPE_SIZE.least, Math.min(TYPE_SIZE.most, BODY.width / (comfortable + gutters)));
  const widths = shareWidth(needs, BODY.width / size - gutters);
  const slots = widths.map((width, index) => ({
    width,
    left: sumOf(widths.slice(0, index)) + index * GUTTER,
    alignsRight: isNumeric(columns[index]?.type ?? 'text'),
  }));
  const lineHeight = size * LEADING;

  return {
    lineHeight,
    wrap: ({ face, cells }) => widths.map((width, index) => wrapText(cells[index] ?? '', faces[face], width)),
    place: (lines, face, top) =>
      slots.flatMap(({ width, left, alignsRight }, column) =>
        (lines[column] ?? []).map((text, line) => ({
          text,
          face,
          size,
          x: PAGE.margin + size * (alignsRight ? left + width - faces[face].widthOf(text) : left),
          y: top + line * lineHeight,
        })),
      ),
  };
}
