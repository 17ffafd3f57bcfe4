import { LIMITS } from '@/lib/core/limits';
import { isEmptyFigure, isFigure } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Table } from '@/lib/formats/issue-file/detect/table/table';
import type { Row } from '@/lib/formats/table/row';
import { type Condition, normalizeCode } from '@/lib/formats/table/structure';

const NOT_A_CHECK =
  /\b(?:DEPOSIT|TRANSFER|JOURNAL|ACH|EFT|WIRE|CARD|INVOICE|RECEIPT|RECEIVE|INTEREST|FEE|ELECTRONIC)\b|^BILL$/;

export interface ReportFilter {
  detailWhen: Condition[];
  excludes: (row: Row) => boolean;
}

/** A register lists deposits and electronic payments among its checks, and they may have numbers too. */
export function findReportFilter(table: Table): ReportFilter {
  const rows = table.rows.filter(({ line }) => line > (table.namesRow?.line ?? Infinity));
  const excluded = new Set<Row>();
  const detailWhen: Condition[] = [];
  for (const { at, name, values } of table.columns(rows)) {
    const isDeposit = (text: string): boolean =>
      name?.meaning === 'deposit' && isFigure(text) && !isEmptyFigure(text);
    const isOtherKind = (text: string): boolean =>
      name?.meaning === 'type' && NOT_A_CHECK.test(normalizeCode(text));
    const kinds = [...new Set(values.filter(isOtherKind))].slice(0, LIMITS.mappingCodes);
    if (kinds.length > 0) detailWhen.push({ at, test: 'not_equals', values: kinds });
    if (values.some(isDeposit)) detailWhen.push({ at, test: 'is_zero' });
    for (const [index, row] of rows.entries()) {
      if (isDeposit(values[index] ?? '') || isOtherKind(values[index] ?? '')) excluded.add(row);
    }
  }
  return { detailWhen, excludes: (row) => excluded.has(row) };
}
