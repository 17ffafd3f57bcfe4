import type { Cell, CellValue, Workbook, Worksheet } from 'exceljs';
import { UNCALCULATED } from '@/lib/formats/values/spreadsheet';
import { dateText, numberText } from './cell-text';
import { addRow, type Sheet, unreadableWorkbook } from './sheet';
import { readZipParts } from './zip-parts';

const EXCEL_ROWS = 1_048_576;
const DAYS_FROM_1900_TO_1904 = 1462;

/** ExcelJS expands these ranges cell by cell, and would copy a merged amount into every row it spans. */
const IGNORED_NODES = ['mergeCells', 'dataValidations', 'conditionalFormatting', 'hyperlinks', 'cols'];

/** What ExcelJS misses, taken from the XML itself. */
interface Quirks {
  /** It knows `date1904="1"` but not `"true"`, which LibreOffice writes, and would be four years out. */
  missedDays: number;
  /** It gives no result both for a formula that yields "" and for one that was never calculated. */
  hasTextResults: boolean;
}

function findQuirks(zip: Buffer): Quirks {
  const quirks = { missedDays: 0, hasTextResults: false };
  for (const { name, content } of readZipParts(zip)) {
    if (name.endsWith('xl/workbook.xml') && /date1904=["']true/.test(content.toString())) {
      quirks.missedDays = DAYS_FROM_1900_TO_1904;
    }
    if (name.includes('xl/worksheets/') && content.includes(' t="str"')) quirks.hasTextResults = true;
  }
  return quirks;
}

function textOf(value: CellValue, cell: Cell, quirks: Quirks): string {
  if (value === null || value === undefined) return '';
  if (typeof value === 'number') return numberText(value, cell.numFmt);
  if (typeof value === 'boolean') return value ? 'TRUE' : 'FALSE';
  if (typeof value === 'string') return value;
  if (value instanceof Date) {
    const date = new Date(value);
    date.setUTCDate(date.getUTCDate() + quirks.missedDays);
    return dateText(date);
  }
  if ('error' in value) return value.error;
  if ('richText' in value) return value.richText.map(({ text }) => text).join('');
  if ('hyperlink' in value) return value.text;
  // The cell's own `result` is used because the value's leaves out a zero.
  const result = cell.result as CellValue;
  if (result !== undefined) return textOf(result, cell, quirks);
  return quirks.hasTextResults ? '' : UNCALCULATED;
}

function toSheet(worksheet: Worksheet, quirks: Quirks): Sheet {
  if (worksheet.rowCount > EXCEL_ROWS) throw unreadableWorkbook();
  const isHidden = worksheet.state === 'hidden' || worksheet.state === 'veryHidden';
  const sheet: Sheet = { name: worksheet.name, isHidden, rows: [], hiddenLines: [] };
  worksheet.eachRow((row, line) => {
    const cells: string[] = [];
    row.eachCell((cell, column) => (cells[column - 1] = textOf(cell.value, cell, quirks)));
    addRow(sheet, line, cells, row.hidden);
  });
  return sheet;
}

/** Named ranges are expanded cell by cell too, and a filter on whole columns names millions. */
function ignoreNamedRanges(workbook: Workbook): void {
  Object.defineProperty(workbook.definedNames, 'model', { set: () => undefined });
}

export async function readXlsx(zip: Buffer): Promise<Sheet[]> {
  const quirks = findQuirks(zip);
  const { default: excel } = await import('exceljs');
  const workbook = new excel.Workbook();
  ignoreNamedRanges(workbook);
  try {
    await workbook.xlsx.load(new Uint8Array(zip).buffer, { ignoreNodes: IGNORED_NODES });
    return workbook.worksheets.map((worksheet) => toSheet(worksheet, quirks));
  } catch {
    throw unreadableWorkbook();
  }
}
