import iconv from 'iconv-lite';
import { encodeEbcdic } from '@/lib/formats/text/ebcdic';
import type { DelimitedStructure, FixedStructure, Location, Structure } from './structure';

export interface Cell {
  at: Location;
  text: string;
  /** In a fixed-width file a figure is filled with zeros and never cut. Other text is cut to fit. */
  isFigure?: boolean;
}

function toFixedLine(cells: readonly Cell[], { recordLengths }: FixedStructure): string {
  const line = Array<string>(Math.max(0, ...recordLengths)).fill(' ');
  for (const { at, text, isFigure } of cells) {
    if (!('start' in at)) continue;
    const width = at.end - at.start + 1;
    if (isFigure && text.length > width) throw new RangeError(`A figure does not fit in ${width} positions.`);
    const characters = Array.from(isFigure && text !== '' ? text.padStart(width, '0') : text);
    for (let index = 0; index < width; index++) line[at.start - 1 + index] = characters[index] ?? ' ';
  }
  return Array.from(line, (character: string | undefined) => character ?? ' ').join('');
}

/** Named columns follow the numbered ones, in the order given. */
function toColumns(cells: readonly Cell[]): string[] {
  const columns: (string | undefined)[] = [];
  for (const { at, text } of cells) if ('column' in at) columns[at.column - 1] = text;
  for (const { at, text } of cells) if ('header' in at) columns.push(text);
  return Array.from(columns, (text) => text ?? '');
}

function toDelimitedLine(cells: readonly Cell[], structure: DelimitedStructure): string {
  const { qualifier } = structure;
  const delimiter = structure.delimiter === 'auto' ? ',' : structure.delimiter;
  const quote = (text: string): string => {
    const breaksRow = text.includes(delimiter) || /[\r\n]/.test(text);
    if (qualifier === null && breaksRow)
      throw new RangeError('A value needs quotes, and the mapping has none.');
    if (qualifier === null || !(breaksRow || text.includes(qualifier))) return text;
    return qualifier + text.replaceAll(qualifier, qualifier + qualifier) + qualifier;
  };
  return toColumns(cells).map(quote).join(delimiter);
}

/** Every cell is text, so that Excel keeps leading zeros and long account numbers. */
async function toWorkbook(rows: string[][], sheetName: string): Promise<Uint8Array> {
  const { default: excel } = await import('exceljs');
  const workbook = new excel.Workbook();
  workbook.addWorksheet(sheetName, { properties: { defaultColWidth: 20 } }).addRows(rows);
  return new Uint8Array(await workbook.xlsx.writeBuffer());
}

export async function writeTable(rows: readonly Cell[][], structure: Structure): Promise<Uint8Array> {
  if (structure.fileType === 'excel') {
    return toWorkbook(rows.map(toColumns), typeof structure.sheet === 'string' ? structure.sheet : 'Checks');
  }
  const lines = rows.map((cells) =>
    structure.fileType === 'fixed' ? toFixedLine(cells, structure) : toDelimitedLine(cells, structure),
  );
  const text = lines.map((line) => `${line}\r\n`).join('');
  const { encoding } = structure;
  return encoding === 'ebcdic'
    ? encodeEbcdic(text)
    : iconv.encode(text, encoding === 'auto' ? 'utf-8' : encoding);
}
