import type { CellObject, WorkBook } from '@e965/xlsx';
import { dateText, numberText } from './cell-text';
import { readStream } from './compound-file';
import { addRow, type Sheet, unreadableWorkbook } from './sheet';
import { keepValuesOnly } from './xls-records';

const DAY_MILLISECONDS = 86_400_000;
const [DAY_ZERO_1900, DAY_ZERO_1904] = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

/** Has a day, month or year code outside its quoted text, escapes and bracketed colours. */
function isDateFormat(format: string): boolean {
  return /[dmy]/i.test(format.replace(/"[^"]*"|\[[^\]]*]|[\\_*]./g, ''));
}

/** Dates are worked out from the day number, because the library's own depend on the server's zone. */
function textOf(cell: CellObject | undefined, dayZero: number): string {
  if (cell?.v === undefined) return '';
  if (cell.t === 'e') return cell.w ?? '#VALUE!';
  if (typeof cell.v === 'boolean') return cell.v ? 'TRUE' : 'FALSE';
  if (typeof cell.v !== 'number') return String(cell.v);
  const format = String(cell.z ?? '');
  if (!isDateFormat(format)) return numberText(cell.v, format);
  return dateText(new Date(dayZero + Math.round(cell.v * DAY_MILLISECONDS)));
}

function toSheets(workbook: WorkBook): Sheet[] {
  const dayZero = workbook.Workbook?.WBProps?.date1904 ? DAY_ZERO_1904 : DAY_ZERO_1900;
  return workbook.SheetNames.map((name, place) => {
    const isHidden = Boolean(workbook.Workbook?.Sheets?.[place]?.Hidden);
    const sheet: Sheet = { name, isHidden, rows: [], hiddenLines: [] };
    const worksheet = workbook.Sheets[name];
    const grid = worksheet?.['!data'] ?? [];
    grid.forEach((cells, index) => {
      const texts = cells.map((cell) => textOf(cell, dayZero));
      addRow(sheet, index + 1, texts, Boolean(worksheet?.['!rows']?.[index]?.hidden));
    });
    return sheet;
  });
}

export async function readXls(bytes: Buffer): Promise<Sheet[]> {
  const { read } = await import('@e965/xlsx');
  try {
    const stream = readStream(bytes, /^(workbook|book)$/i);
    if (!stream) throw unreadableWorkbook();
    keepValuesOnly(stream);
    // Hidden rows are reported only with the styles.
    return toSheets(read(stream, { dense: true, cellNF: true, cellStyles: true, cellFormula: false }));
  } catch {
    throw unreadableWorkbook();
  }
}
