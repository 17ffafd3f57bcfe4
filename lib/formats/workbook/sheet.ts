import { LIMITS } from '@/lib/core/limits';
import { isBlank, type Row } from '@/lib/formats/table/row';
import { UnreadableFile } from '@/lib/formats/unreadable-file';

/** A worksheet as text, so that its values are read by the same rules as a CSV's. */
export interface Sheet {
  name: string;
  isHidden: boolean;
  rows: Row[];
  hiddenLines: number[];
}

/** Cells may be sparse. A mapping cannot refer to a column past the limit, so those are left out. */
export function addRow(sheet: Sheet, line: number, sparse: (string | undefined)[], isHidden: boolean): void {
  const cells = Array.from(sparse.slice(0, LIMITS.rowColumns), (cell) => cell ?? '');
  if (cells.every(isBlank)) return;
  sheet.rows.push({ line, cells, fault: null });
  if (isHidden) sheet.hiddenLines.push(line);
}

export function unreadableWorkbook(): UnreadableFile {
  return new UnreadableFile(
    'unreadable_workbook',
    'This is not a workbook that can be read: it is damaged, has a password, or is another kind of document or archive. Save it again as .xlsx or CSV, without a password.',
  );
}
