import { formatDecimal } from '@/lib/core/money';
import { type CsvRow, writeCsv } from '../write-csv';
import { wallClock } from './cell-text';
import type { RowBatches, TableHead } from './table';

async function* csvRows({ columns, timeZone }: TableHead, batches: RowBatches): AsyncGenerator<CsvRow[]> {
  for await (const rows of batches) {
    yield rows.map((row) =>
      row.map((cell, index) => {
        const type = columns[index]?.type;
        if (type === 'money' && typeof cell === 'number') return formatDecimal(cell);
        return type === 'instant' && cell !== null ? wallClock(new Date(cell), timeZone) : cell;
      }),
    );
  }
}

/** The header and the rows alone, since a program would take a line of totals for one more item. */
export function writeTableCsv(head: TableHead, batches: RowBatches): AsyncIterable<Uint8Array> {
  return writeCsv(
    head.columns.map(({ label }) => label),
    csvRows(head, batches),
  );
}
