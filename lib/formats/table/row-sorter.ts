import type { ProblemLog } from '@/lib/formats/problem-log';
import { normalizeHeader } from './header';
import type { Locator, RowTest, TextOf } from './locator';
import type { TablePlan } from './plan';
import type { Row } from './row';

export type RowRole = 'detail' | 'totals' | 'header' | 'skipped';

function hasDigit(text: string): boolean {
  return /\d/.test(text);
}

function isFigure(text: string): boolean {
  return hasDigit(text) && !/\p{L}{3}/u.test(text);
}

/** Decides what each row is. A row that could be a check is never passed over without a warning. */
export class RowSorter {
  /** How many rows must follow one before its role is known. */
  readonly lookahead: number;
  private readonly keys: TextOf[];
  private readonly isSelected: RowTest;
  private readonly isExcluded: RowTest;
  private readonly isMarkedTotals: RowTest;
  private readonly headerName: string | null;
  private rowCount = 0;
  private hasSeenDetail = false;

  constructor(
    private readonly plan: TablePlan,
    private readonly locator: Locator,
    private readonly log: ProblemLog,
  ) {
    const { structure, keyLocations, totalsRow } = plan;
    this.lookahead = Math.max(structure.skipLastRows, totalsRow ? 1 : 0);
    this.keys = keyLocations.filter((at) => locator.has(at)).map((at) => locator.textOf(at));
    this.isSelected = locator.all(structure.detailWhen);
    this.isExcluded = locator.any(structure.skipWhen);
    this.isMarkedTotals = locator.all(totalsRow?.when ?? []);
    this.headerName = locator.header && normalizeHeader(locator.header.cells.join(''));
  }

  /** Takes each row once, in order. `rowsAfter` need not count beyond the lookahead. */
  roleOf(row: Row, rowsAfter: number): RowRole {
    const { skipFirstRows, skipLastRows } = this.plan.structure;
    this.rowCount++;
    if (this.isHeader(row)) return 'header';
    if (this.isTotals(row, rowsAfter)) return 'totals';
    if (this.isExcluded(row)) return 'skipped';
    if (
      row.line <= skipFirstRows ||
      rowsAfter < skipLastRows ||
      row.line < (this.locator.header?.line ?? 0)
    ) {
      if (!this.looksLikeCheck(row)) return 'skipped';
      return this.skip(
        row,
        'This row looks like a check, but stands among the title or closing rows, which are not read.',
      );
    }
    if (!this.isSelected(row))
      return this.skip(row, 'This row was not read: the mapping does not count it as a check.');
    if (this.isHeading(row)) {
      if (this.plan.structure.hasHeader) return 'header';
      return this.skip(row, 'This row has no check number, amount or date, so it was taken for a heading.');
    }
    this.hasSeenDetail = true;
    return 'detail';
  }

  /** Files joined end to end, and reports printed in pages, repeat their header. */
  private isHeader(row: Row): boolean {
    if (this.headerName === null || row.cells[0] === undefined) return false;
    const mayRepeat = row.cells[0].trim() === this.locator.header?.cells[0]?.trim();
    return mayRepeat && normalizeHeader(row.cells.join('')) === this.headerName;
  }

  private isTotals(row: Row, rowsAfter: number): boolean {
    const { totalsRow } = this.plan;
    if (!totalsRow) return false;
    if (totalsRow.when.length > 0) return this.isMarkedTotals(row);
    return totalsRow.source === 'header' ? this.rowCount === 1 : rowsAfter === 0;
  }

  /** Where columns go by position, no names mark the end of the titles: the first figure does. */
  private isHeading(row: Row): boolean {
    if (this.hasSeenDetail || this.locator.header) return false;
    return !this.keys.some((textOf) => isFigure(textOf(row)));
  }

  private looksLikeCheck(row: Row): boolean {
    const texts = this.keys.map((textOf) => textOf(row));
    return texts.every(hasDigit) && texts.filter(isFigure).length >= 2;
  }

  private skip(row: Row, message: string): 'skipped' {
    this.log.warn({ code: 'row_skipped', line: row.line, value: row.cells.join(' ').trim(), message });
    return 'skipped';
  }
}
