import type { Problem } from '@/lib/formats/problem';
import { ProblemLog } from '@/lib/formats/problem-log';
import type { ByteSource } from '@/lib/formats/source';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { NamedColumns } from './header';
import { openOnce, openRows } from './open-rows';
import type { Structure } from './structure';

const LAST_ROWS = 5;

export interface SampleRow {
  line: number;
  /** A fixed-width row has one cell: its whole line. */
  cells: string[];
}

export interface RowSample {
  /** Every sheet of a workbook, in order. Text has none. */
  sheets: string[];
  rows: SampleRow[];
  /** The end of the file, less any rows that are among the first. */
  lastRows: SampleRow[];
  problems: Problem[];
}

/** A file's raw rows, before any field is chosen. Only blank rows are left out, and bad input never throws. */
export async function sampleRows(
  source: ByteSource,
  structure: Structure,
  mostRows: number,
): Promise<RowSample> {
  const log = new ProblemLog();
  const rows: SampleRow[] = [];
  let lastRows: SampleRow[] = [];
  let sheets: string[] = [];
  try {
    const file = await openOnce(source);
    if ('sheets' in file) sheets = file.sheets.map(({ name }) => name);
    for await (const batch of (await openRows(file, structure, new NamedColumns([]), log)).batches) {
      const room = mostRows - rows.length;
      for (const { line, cells, fault } of batch.slice(0, room)) {
        rows.push({ line, cells });
        if (fault) log.error({ ...fault, line });
      }
      lastRows = [...lastRows, ...batch.slice(room).slice(-LAST_ROWS)].slice(-LAST_ROWS);
    }
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
    log.error(error.problem);
  }
  return {
    sheets,
    rows,
    lastRows: lastRows.map(({ line, cells }) => ({ line, cells })),
    problems: log.drain(),
  };
}
