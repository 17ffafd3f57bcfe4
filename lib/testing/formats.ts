import { utils, write } from '@e965/xlsx';
import excel from 'exceljs';
import { issueFormatSchema } from '@/lib/formats/issue-file/issue-format';
import { findLayout } from '@/lib/formats/issue-file/layouts';
import { type Mapping, type MappingInput, mappingSchema } from '@/lib/formats/issue-file/mapping';
import { type IssueFileOptions, readInFormat } from '@/lib/formats/issue-file/read-issue-file';
import type { IssueRecord } from '@/lib/formats/issue-file/record';
import type { Problem } from '@/lib/formats/problem';
import type { Batch, ByteSource } from '@/lib/formats/source';
import { decodeEbcdic } from '@/lib/formats/text/ebcdic';

export const TODAY = '2027-03-15';

export function sourceOf(content: string | Uint8Array, chunkBytes = 2 ** 20): ByteSource {
  const bytes = Buffer.from(content);
  return async function* () {
    for (let start = 0; start < bytes.length; start += chunkBytes)
      yield bytes.subarray(start, start + chunkBytes);
  };
}

export async function collect<Item>(batches: AsyncIterable<Batch<Item>>): Promise<Batch<Item>> {
  const all: Batch<Item> = { records: [], problems: [] };
  for await (const { records, problems } of batches) {
    all.records.push(...records);
    all.problems.push(...problems);
  }
  return all;
}

export function mappingOf(layout: string | MappingInput): Mapping {
  return mappingSchema.parse(typeof layout === 'string' ? findLayout(layout)?.mapping : layout);
}

export function readIssues(
  content: string | Uint8Array | ByteSource,
  layout: string | MappingInput = 'standard-csv',
  options: Partial<IssueFileOptions> = {},
): Promise<Batch<IssueRecord>> {
  const source = typeof content === 'function' ? content : sourceOf(content);
  const format = issueFormatSchema.parse(typeof layout === 'string' ? findLayout(layout)?.mapping : layout);
  return collect(readInFormat(source, format, { today: TODAY, ...options }));
}

/** Each problem as `severity code line field`, without the parts that it lacks. */
export function outline({ problems }: { problems: Problem[] }): string[] {
  return problems.map(({ severity, code, line, field }) =>
    [severity, code, line, field].filter(Boolean).join(' '),
  );
}

const EBCDIC_CHARACTERS = decodeEbcdic(Uint8Array.from({ length: 256 }, (_, byte) => byte));

export function toEbcdic(text: string): Buffer {
  return Buffer.from(Array.from(text, (character) => EBCDIC_CHARACTERS.indexOf(character)));
}

export async function toXlsx(
  rows: excel.CellValue[][],
  adjust?: (sheet: excel.Worksheet, workbook: excel.Workbook) => void,
): Promise<Buffer> {
  const workbook = new excel.Workbook();
  const sheet = workbook.addWorksheet('Checks');
  sheet.addRows(rows);
  adjust?.(sheet, workbook);
  return Buffer.from(await workbook.xlsx.writeBuffer());
}

export function toXls(rows: unknown[][], { date1904 = false } = {}): Buffer {
  const workbook = utils.book_new(utils.aoa_to_sheet(rows), 'Checks');
  workbook.Workbook = { WBProps: { date1904 } };
  return write(workbook, { type: 'buffer', bookType: 'biff8', bookSST: true });
}
