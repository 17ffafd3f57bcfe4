import type { Cents } from '@/lib/core/money';
import type { Problem } from '@/lib/formats/problem';
import type { ByteSource } from '@/lib/formats/source';
import type { FieldReading } from '@/lib/formats/table/field-reader';
import type { RowRole } from '@/lib/formats/table/row-sorter';
import type { TableObserver } from '@/lib/formats/table/table-pass';
import type { Mapping } from './mapping';
import { type IssueFileOptions, readIssueFile } from './read-issue-file';
import type { IssueRecord } from './record';

export interface PreviewRow {
  line: number;
  /** A fixed-width row has one cell: its whole line. */
  cells: string[];
  role: RowRole;
  fields: Partial<Record<string, FieldReading>>;
  record: IssueRecord | null;
}

/** The rows are the file's first. The count, the total and the problems cover all of it. */
export interface IssueFilePreview {
  rows: PreviewRow[];
  count: number;
  totalCents: Cents;
  problems: Problem[];
}

export async function previewIssueFile(
  source: ByteSource,
  mapping: Mapping,
  options: IssueFileOptions,
  mostRows: number,
): Promise<IssueFilePreview> {
  const rows = new Map<number, PreviewRow>();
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
  for await (const batch of readIssueFile(source, mapping, options, observer)) {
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
