import type { Finding, ProblemLog } from '@/lib/formats/problem-log';
import type { TablePlan } from './plan';
import { isBlank, type Row } from './row';

function tooManyColumns(row: Row, expected: number): Finding {
  return {
    code: 'too_many_columns',
    value: row.cells.slice(expected).join(' ').trim() || null,
    message: `This row has ${row.cells.length} columns, and ${expected} are expected. Put quotes around any value that holds the delimiter, such as "1,250.00" or "Acme, Inc.".`,
  };
}

/** Notices an unquoted delimiter, which would cut a value short and move the later ones along. */
export class ColumnGuard {
  private readonly declared: number | null;
  private readonly highestMapped: number;
  private first: Row | null = null;

  constructor(
    { structure, locations }: TablePlan,
    private readonly header: Row | null,
    private readonly log: ProblemLog,
  ) {
    const columnCount = structure.fileType === 'delimited' ? structure.columnCount : null;
    this.declared = header?.cells.length ?? columnCount;
    this.highestMapped = Math.max(0, ...locations.map((at) => ('column' in at ? at.column : 0)));
  }

  findFault(row: Row): Finding | null {
    const first = (this.first ??= row);
    const expected = this.declared ?? Math.max(first.cells.length, this.highestMapped);
    if (row.cells.length > expected) {
      // Blank columns at the end are harmless on every row. On one row, they were pushed there.
      const isPadding = row.cells.length === first.cells.length && row.cells.slice(expected).every(isBlank);
      return isPadding ? null : tooManyColumns(row, expected);
    }
    if (first.cells.length > expected && first.cells.slice(expected).every(isBlank)) {
      this.first = row;
      this.log.error({ ...tooManyColumns(first, expected), line: first.line });
    }
    if (
      row.cells.length < expected &&
      this.header?.cells.slice(row.cells.length).some((name) => !isBlank(name))
    ) {
      const message = `This row has ${row.cells.length} of the header's ${expected} columns. The last ones were read as blank.`;
      this.log.warn({ code: 'too_few_columns', line: row.line, message });
    }
    return null;
  }
}
