import { readHead } from '@/lib/formats/blocks';
import { identifyContainer } from '@/lib/formats/container';
import type { ProblemLog } from '@/lib/formats/problem-log';
import type { ByteSource } from '@/lib/formats/source';
import { openText } from '@/lib/formats/text/decode';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { readSheets } from '@/lib/formats/workbook/read-sheets';
import type { Sheet } from '@/lib/formats/workbook/sheet';
import { chooseSheet } from './choose-sheet';
import { readDelimitedRows } from './delimited-rows';
import { readFixedRows } from './fixed-rows';
import type { NamedColumns } from './header';
import type { Row } from './row';
import { delimitedStructureSchema, type Structure } from './structure';

/** A file's bytes, or a workbook that has been parsed already. */
export type TableSource = ByteSource | { sheets: readonly Sheet[] };

export interface RowSource {
  /** Only in delimited text can a stray delimiter move a value into the next column. */
  isDelimitedText: boolean;
  isAssumedWestern: boolean;
  batches: AsyncIterable<Row[]> | Iterable<Row[]>;
}

const SHEET_BATCH_ROWS = 1000;
const USUAL_DELIMITED = delimitedStructureSchema.parse({ fileType: 'delimited' });

function notFixedWidth(): UnreadableFile {
  const message = 'This is a workbook, and the layout is for fixed-width text. Choose another layout.';
  return new UnreadableFile('unsupported_file', message);
}

function* inBatches(rows: Row[]): Generator<Row[]> {
  for (let start = 0; start < rows.length; start += SHEET_BATCH_ROWS) {
    yield rows.slice(start, start + SHEET_BATCH_ROWS);
  }
}

function openSheet(
  sheets: readonly Sheet[],
  structure: Structure,
  columns: NamedColumns,
  log: ProblemLog,
): RowSource {
  if (structure.fileType === 'fixed') throw notFixedWidth();
  const sheet = chooseSheet(sheets, structure.fileType === 'excel' ? structure.sheet : null, columns, log);
  return { isDelimitedText: false, isAssumedWestern: false, batches: inBatches(sheet?.rows ?? []) };
}

/** Parses a workbook now, for a caller that will read it more than once. Text is left to be streamed. */
export async function openOnce(source: ByteSource): Promise<TableSource> {
  const container = identifyContainer(await readHead(source));
  return container === 'text' ? source : { sheets: await readSheets(source, container) };
}

/** Columns are the same in a workbook and in the CSV saved from it, so a mapping of either reads both. */
export async function openRows(
  source: TableSource,
  structure: Structure,
  columns: NamedColumns,
  log: ProblemLog,
): Promise<RowSource> {
  if ('sheets' in source) return openSheet(source.sheets, structure, columns, log);
  const head = await readHead(source);
  const container = identifyContainer(head);
  if (container !== 'text') {
    if (structure.fileType === 'fixed') throw notFixedWidth();
    return openSheet(await readSheets(source, container), structure, columns, log);
  }
  const text = structure.fileType === 'excel' ? USUAL_DELIMITED : structure;
  const file = await openText(source, head, text.encoding);
  const { isAssumedWestern } = file;
  return text.fileType === 'fixed'
    ? { isDelimitedText: false, isAssumedWestern, batches: readFixedRows(file, text) }
    : { isDelimitedText: true, isAssumedWestern, batches: readDelimitedRows(file, text, columns.names) };
}
