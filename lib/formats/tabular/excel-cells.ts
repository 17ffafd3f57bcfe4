import type { CellValue, Style } from 'exceljs';
import { toUtcMidnight } from '@/lib/core/dates';
import { wallClock } from './cell-text';
import type { Cell, CellType } from './table';

/** Excel has no dates before 1900, and counts a leap day in that year which never was. */
const FIRST_EXCEL_DATE = '1900-03-01';

/** One of these would make the whole sheet unreadable. ExcelJS itself drops only control characters. */
const NOT_XML = /[\uFFFE\uFFFF]/g;

/** `@` keeps text as text even after a person edits the cell. */
export const STYLES: Record<CellType, Partial<Style>> = {
  text: { numFmt: '@' },
  identifier: { numFmt: '@' },
  money: { numFmt: '#,##0.00' },
  count: { numFmt: '#,##0' },
  percent: { numFmt: '0.0%' },
  date: { numFmt: 'mm/dd/yyyy', alignment: { horizontal: 'left' } },
  instant: { numFmt: 'mm/dd/yyyy hh:mm', alignment: { horizontal: 'left' } },
};

export const WIDTHS: Record<CellType, number> = {
  text: 30,
  identifier: 21,
  money: 18,
  count: 10,
  percent: 10,
  date: 12,
  instant: 18,
};

export function excelValue(type: CellType, cell: Cell, timeZone: string): CellValue {
  if (cell === null) return null;
  if (typeof cell === 'number') return type === 'count' ? cell : cell / 100;
  if (type === 'date' && cell >= FIRST_EXCEL_DATE) return toUtcMidnight(cell);
  // A workbook has no zones, and ExcelJS writes a time as it reads in UTC.
  if (type === 'instant') return new Date(`${wallClock(new Date(cell), timeZone).replace(' ', 'T')}Z`);
  return cell.replace(NOT_XML, '\uFFFD');
}
