import { PassThrough, type Writable } from 'node:stream';
import type { CellValue, Style, Workbook, Worksheet } from 'exceljs';
import { invariant } from '@/lib/core/errors';
import { describeMaking, isNumeric } from './cell-text';
import { excelValue, STYLES, WIDTHS } from './excel-cells';
import { type Cell, type RowBatches, type TableHead, totalsRow } from './table';

const BOLD = { font: { name: 'Calibri', size: 11, bold: true } };
const RULE = { style: 'thin' } as const;

/** ExcelJS works a style out again for each new object, so cells must share theirs. */
function addRow(sheet: Worksheet, values: CellValue[], styles: readonly Partial<Style>[]): void {
  const row = sheet.addRow(values);
  for (const [index, style] of styles.entries()) row.getCell(index + 1).style = style;
  row.commit();
}

/**
 * ExcelJS pours a sheet into its zip entry however full that is. An empty write to the entry is answered
 * only once all that came before it has moved on towards the reader.
 */
function caughtUp(sheet: Worksheet, output: Writable): Promise<void> {
  const [entry] = (sheet as Worksheet & { stream: { pipes: Writable[] } }).stream.pipes;
  invariant(entry, 'ExcelJS pipes a sheet into its zip entry');
  return new Promise((resolve) => {
    const proceed = (): void => {
      output.off('close', proceed);
      resolve();
    };
    output.on('close', proceed);
    entry.write(Buffer.alloc(0), proceed);
  });
}

async function addTable(
  book: Workbook,
  head: TableHead,
  batches: RowBatches,
  output: Writable,
): Promise<void> {
  const { columns, timeZone } = head;
  const sheet = book.addWorksheet('Report', { views: [{ state: 'frozen', ySplit: 1 }] });
  sheet.columns = columns.map(({ type, label }) => ({ width: Math.max(WIDTHS[type], label.length + 3) }));
  const styles = columns.map(({ type }) => STYLES[type]);
  const valuesOf = (row: readonly Cell[]): CellValue[] =>
    columns.map(({ type }, index) => excelValue(type, row[index] ?? null, timeZone));

  addRow(
    sheet,
    columns.map(({ label }) => label),
    columns.map(({ type }) => ({
      ...BOLD,
      border: { bottom: RULE },
      alignment: { horizontal: isNumeric(type) ? 'right' : 'left' },
    })),
  );
  for await (const rows of batches) {
    for (const row of rows) addRow(sheet, valuesOf(row), styles);
    if (!output.destroyed) await caughtUp(sheet, output);
    if (output.destroyed) return;
  }
  const totals = totalsRow(head);
  if (totals) {
    addRow(
      sheet,
      totals.map((cell, index) => (typeof cell === 'string' ? cell : valuesOf(head.totals)[index])),
      styles.map((style) => ({ ...style, ...BOLD, border: { top: RULE } })),
    );
  }
  sheet.commit();
}

/** On a sheet of its own, so that the first is a plain table which sorts, filters and imports. */
function addSummary(book: Workbook, head: TableHead): void {
  const { issuer, title, filters, figures, notes, rowCount, madeAt, timeZone } = head;
  const sheet = book.addWorksheet('Summary');
  sheet.columns = [WIDTHS.text, WIDTHS.money, WIDTHS.count].map((width) => ({ width }));
  addRow(sheet, [title], [BOLD]);
  for (const line of [issuer, ...filters, describeMaking(madeAt, timeZone), ...notes])
    addRow(sheet, [excelValue('text', line, timeZone)], []);
  addRow(sheet, [], []);
  addRow(sheet, ['Rows', rowCount], [STYLES.text, STYLES.count]);
  for (const { label, type, value, count } of figures)
    addRow(
      sheet,
      [label, excelValue(type, value, timeZone), count],
      [STYLES.text, STYLES[type], STYLES.count],
    );
  sheet.commit();
}

/** Takes rows no faster than its own bytes are read. */
export async function* writeTableExcel(head: TableHead, batches: RowBatches): AsyncGenerator<Uint8Array> {
  const { default: excel } = await import('exceljs');
  const output = new PassThrough();
  const book = new excel.stream.xlsx.WorkbookWriter({ stream: output, useStyles: true });
  Object.assign(book, { creator: head.issuer, lastModifiedBy: head.issuer, title: head.title });

  async function fill(): Promise<void> {
    await addTable(book, head, batches, output);
    if (output.destroyed) return;
    addSummary(book, head);
    await book.commit();
  }
  fill().catch((error: unknown) => output.destroy(error as Error));
  yield* output as AsyncIterable<Uint8Array>;
}
