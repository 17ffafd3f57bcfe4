import { setImmediate } from 'node:timers/promises';
import { cellText } from '../cell-text';
import { type Cell, type RowBatches, type TableHead, totalsRow } from '../table';
import { fitGrid, type Grid, type TextRow, widen } from './grid';
import { layOutHeading } from './lay-out-heading';
import { BODY, PAGE, type PageContent } from './page';
import { MISSING_GLYPH, type Typefaces } from './typeface';

const ROW_PADDING = 2.5;
const ROWS_BETWEEN_PAUSES = 100;

const MISSING_GLYPH_NOTE = `${MISSING_GLYPH} stands for a character that cannot be printed here. The CSV and Excel files have it.`;

interface MeasuredTable {
  grid: Grid;
  header: TextRow;
  rows: TextRow[];
}

async function measure(head: TableHead, batches: RowBatches, faces: Typefaces): Promise<MeasuredTable> {
  const columns = head.columns.map((column) => ({ ...column, least: 0, most: 0 }));
  function take(row: readonly Cell[], face: TextRow['face']): TextRow {
    const cells = columns.map((column, index) => {
      const cell = row[index] ?? null;
      const type = face === 'bold' && typeof cell === 'string' ? 'text' : column.type;
      const text = faces[face].printable(cellText(type, cell, head.timeZone));
      widen(column, text, faces[face], type === 'text');
      return text;
    });
    return { face, cells };
  }

  const header = take(
    columns.map(({ label }) => label),
    'bold',
  );
  // A heading is one row among many, so it wraps before any cell does.
  for (const column of columns) column.most = column.least;
  const rows: TextRow[] = [];
  for await (const batch of batches) {
    for (const row of batch)
      if (rows.push(take(row, 'regular')) % ROWS_BETWEEN_PAUSES === 0) await setImmediate();
  }
  const totals = totalsRow(head);
  if (totals) rows.push(take(totals, 'bold'));
  return { grid: fitGrid(columns, columns, faces), header, rows };
}

function depthOf(lines: readonly string[][]): number {
  return Math.max(...lines.map(({ length }) => length));
}

/** Reads every row first, because the columns' widths and the count of pages depend on them all. */
export async function layOutPages(
  head: TableHead,
  batches: RowBatches,
  faces: Typefaces,
): Promise<PageContent[]> {
  const { grid, header, rows } = await measure(head, batches, faces);
  const lacksGlyphs = rows.some(({ cells }) => cells.some((text) => text.includes(MISSING_GLYPH)));
  const heading = layOutHeading(
    lacksGlyphs ? { ...head, notes: [...head.notes, MISSING_GLYPH_NOTE] } : head,
    faces,
  );

  let page: PageContent = { texts: heading.texts, rules: [] };
  let y = heading.bottom;
  const pages = [page];
  const linesLeft = (): number => Math.floor((BODY.bottom - y - 2 * ROW_PADDING) / grid.lineHeight);
  function put(lines: readonly string[][], face: TextRow['face']): void {
    page.texts.push(...grid.place(lines, face, y + ROW_PADDING));
    y += depthOf(lines) * grid.lineHeight + 2 * ROW_PADDING;
    page.rules.push({ y, strong: face === 'bold' });
  }

  put(grid.wrap(header), header.face);
  for (const row of rows) {
    let lines = grid.wrap(row);
    // A row moves whole to the next page, and is divided only if no page could hold it.
    while (depthOf(lines) > 0) {
      if (depthOf(lines) > linesLeft()) {
        await setImmediate();
        [page, y] = [{ texts: [], rules: [] }, PAGE.margin];
        pages.push(page);
        put(grid.wrap(header), header.face);
      }
      const room = linesLeft();
      put(
        lines.map((cell) => cell.slice(0, room)),
        row.face,
      );
      lines = lines.map((cell) => cell.slice(room));
    }
  }
  return pages;
}
