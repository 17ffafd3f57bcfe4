import type { Cents } from '@/lib/core/money';
import type { Problem } from '@/lib/formats/problem';
import type { Batch } from '@/lib/formats/source';
import type { FieldReading } from './field-reader';
import type { RowRole } from './row-sorter';
import type { TableObserver } from './table-pass';

export interface PreviewRow<Item> {
  line: number;
  /** A fixed-width row has one cell: its whole line. */
  cells: string[];
  role: RowRole;
  fields: Partial<Record<string, FieldReading>>;
  record: Item | null;
}

/** The rows are the file's first. The count, the total and the problems cover all of it. */
export interface TablePreview<Item> {
  rows: PreviewRow<Item>[];
  count: number;
  totalCents: Cents;
  problems: Problem[];
}

export async function previewTable<Item extends { line: number; amountCents: Cents }>(
  read: (observer: TableObserver) => AsyncIterable<Batch<Item>>,
  mostRows: number,
): Promise<TablePreview<Item>> {
  const rows = new Map<number, PreviewRow<Item>>();
  const observer: TableObserver = {
    onRow: ({ line, cells }, role) => {
      if (rows.size < mostRows) rows.set(line, { line, cells, role, fields: {}, record: null });
    },
    onField: (line, reading) => {
      const row = rows.get(line);
      if (row) row.fields[reading.field] = reading;
    },
  };
  const problems: Problem[] = [];
  let [count, totalCents] = [0, 0];
  for await (const batch of read(observer)) {
    problems.push(...batch.problems);
    for (const record of batch.records) {
      count++;
      totalCents += record.amountCents;
      const row = rows.get(record.line);
      if (row) row.record = record;
    }
  }
  return { rows: [...rows.values()], count, totalCents, problems };
}
