import { type CsvRow, writeCsv } from '@/lib/formats/write-csv';
import type { EntryStream } from '../write-file';
import { CTX_COLUMNS, EDI_COLUMNS, type EdiColumns } from './edi-columns';
import { type EdiRow, rowsWithAddenda, rowsWithOtherText } from './edi-rows';
import type { ReceivedEntry } from './received-entry';

function write(
  entries: EntryStream<ReceivedEntry>,
  columns: EdiColumns,
  rowsOf: (entry: ReceivedEntry) => EdiRow[],
): AsyncGenerator<Uint8Array> {
  const cells = Object.values(columns);
  async function* rows(): AsyncGenerator<CsvRow[]> {
    for await (const entry of entries)
      yield rowsOf(entry).map((row) => cells.map((cell) => cell(row) ?? null));
  }
  return writeCsv(Object.keys(columns), rows());
}

export function writeEdiCsv(entries: EntryStream<ReceivedEntry>): AsyncGenerator<Uint8Array> {
  return write(entries, EDI_COLUMNS, rowsWithAddenda);
}

export function writeCtxCsv(entries: EntryStream<ReceivedEntry>): AsyncGenerator<Uint8Array> {
  return write(entries, CTX_COLUMNS, rowsWithOtherText);
}
