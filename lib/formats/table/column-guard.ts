import { countOf } from '@/lib/core/text';
import type { Finding, ProblemLog } from '@/lib/formats/problem-log';
import type { TablePlan } from './plan';
import { isBlank, type Row } from './row';

function tooManyColumns(row: Row, expected: number): Finding {
  return {
    code: 'too_many_columns',
    value: row.cells.slice(expected).join(' ').trim() || null,
    message: `This row has ${countOf(row.cells.length, 'column')}, and ${expected} are expected. Put quotes around any value that holds the delimiter, such as "1,250.00" or "Acme, Inc.".`,
  };
}

const WORD = /\p{L}{2}/u;
const NAME_ENDING = /^\s*(?:inc|llc|llp|ltd|corp|co|jr|sr|p\.?c|n\.?a)\.?\s*$/i;

/** The cells of text that follow another, and so could be the second half of one value. */
function secondHalves({ cells }: Row): string[] {
  return cells.filter((cell, index) => WORD.test(cell) && WORD.test(cells[index - 1] ?? ''));
}

/** A comma in a name has a space or a company's ending after it, where the row's own delimiters have none. */
function showsSplitName(row: Row): boolean {
  const isSpacedOut = row.cells.slice(1).every((cell) => isBlank(cell) || cell.startsWith(' '));
  return secondHalves(row).some((cell) => NAME_ENDING.test(cell) || (!isSpacedOut && /^ \S/.test(cell)));
}

/** Notices an unquoted delimiter, which would cut a value short and move the later ones along. */
export class ColumnGuard {
  private readonly columnCount: number | null;
  private readonly highestMapped: number;
  private header: Row | null = null;
  private first: Row | null = null;
  private hasWarnedOfPadding = false;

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
      // Blank columns at the end of one row were pushed there. On every row, they may be mere padding.
      const isPadding = row.cells.length === first.cells.length && row.cells.slice(expected).every(isBlank);
      if (!isPadding || showsSplitName(row)) return tooManyColumns(row, expected);
      this.warnOfPadding(row, expected);
      return null;
    }
    if (first.cells.length > expected && first.cells.slice(expected).every(isBlank)) {
      this.first = row;
      this.log.error({ ...tooManyColumns(first, expected), line: first.line });
    }
    if (row.cells.length < expected && this.columnCount === null) this.warnIfShort(row, this.header ?? first);
    return null;
  }

  private warnOfPadding(row: Row, expected: number): void {
    const value = this.hasWarnedOfPadding ? undefined : secondHalves(row)[0];
    if (value === undefined) return;
    this.hasWarnedOfPadding = true;
    const message = `The rows have ${countOf(row.cells.length, 'column')}, and ${expected} are expected. If this value is the end of the one before it, put quotes around the whole, such as "Acme, Inc.".`;
    this.log.warn({ code: 'extra_columns', line: row.line, value: value.trim(), message });
  }

  private warnIfShort({ line, cells }: Row, model: Row): void {
    if (model.cells.slice(cells.length).every(isBlank)) return;
    const message = `This row has ${countOf(cells.length, 'column')}, and line ${model.line} has ${model.cells.length}. Check that no value has moved in either.`;
    this.log.warn({ code: 'too_few_columns', line, message });
  }
}
