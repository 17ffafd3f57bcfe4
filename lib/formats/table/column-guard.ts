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
  private readonly columnCount: number | null;
  private readonly highestMapped: number;
  private header: Row | null = null;
  private first: Row | null = null;

  constructor(
    { structure, locations }: TablePlan,
    private readonly log: ProblemLog,
  ) {
    this.columnCount = structure.fileType === 'delimited' ? structure.columnCount : null;
    this.highestMapped = Math.max(0, ...locations.map((at) => ('column' in at ? at.column : 0)));
  }

  noteHeader(row: Row): void {
    this.header = row;
  }

  findFault(row: Row): Finding | null {
    const first = (this.first ??= row);
    const expected = this.columnCount ?? Math.max((this.header ?? first).cells.length, this.highestMapped);
    if (row.cells.length > expected) {
      // Blank columns at the end are harmless on every row. On one row, they were pushed there.
      const isPadding = row.cells.length === first.cells.length && row.cells.slice(expected).every(isBlank);
      return isPadding ? null : tooManyColumns(row, expected);
    }
    if (first.cells.length > expected && first.cells.slice(expected).every(isBlank)) {
      this.first = row;
      this.log.error({ ...tooManyColumns(first, expected), line: first.line });
    }
    if (row.cells.length < expected && this.columnCount === null) this.warnIfShort(row, this.header ?? first);
    return null;
  }

  private warnIfShort({ line, cells }: Row, model: Row): void {
    if (model.cells.slice(cells.length).every(isBlank)) return;
    const message = `This row has ${cells.length} columns, and line ${model.line} has ${model.cells.length}. Check that no value has moved in either.`;
    this.log.warn({ code: 'too_few_columns', line, message });
  }
}
