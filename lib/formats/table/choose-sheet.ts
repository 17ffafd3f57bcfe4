import { LIMITS } from '@/lib/core/limits';
import { countOf } from '@/lib/core/text';
import type { ProblemLog } from '@/lib/formats/problem-log';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import type { Sheet } from '@/lib/formats/workbook/sheet';
import type { NamedColumns } from './header';
import type { Row } from './row';
import { normalizeCode } from './structure';

function findWanted(sheets: readonly Sheet[], wanted: string | number): Sheet {
  const sheet =
    typeof wanted === 'number'
      ? sheets[wanted - 1]
      : sheets.find(({ name }) => normalizeCode(name) === normalizeCode(wanted));
  if (sheet) return sheet;
  const names = sheets.map(({ name }) => `"${name}"`).join(', ');
  const message = `The workbook has no sheet ${JSON.stringify(wanted)}. It has ${names}. Rename the sheet, or change the mapping.`;
  throw new UnreadableFile('missing_sheet', message);
}

/** A check has at least a number and an amount, which a cover sheet's rows seldom do. */
function hasFigures({ cells }: Row): boolean {
  return cells.filter((cell) => /^\W*\d/.test(cell)).length >= 2;
}

function findLikeliest(sheets: readonly Sheet[], columns: NamedColumns, log: ProblemLog): Sheet | undefined {
  const filled = sheets.filter(({ isHidden, rows }) => !isHidden && rows.length > 0);
  const fits = (row: Row): boolean => (columns.names.length > 0 ? columns.isHeader(row) : hasFigures(row));
  const chosen = filled.find(({ rows }) => rows.slice(0, LIMITS.headingRows).some(fits)) ?? filled[0];
  for (const { name } of filled.filter((sheet) => sheet !== chosen)) {
    const message = 'This sheet was not read. If it holds checks, send it as a file of its own.';
    log.warn({ code: 'sheet_skipped', value: name, message });
  }
  return chosen;
}

/** Undefined when every visible sheet is empty. */
export function chooseSheet(
  sheets: readonly Sheet[],
  wanted: string | number | null,
  columns: NamedColumns,
  log: ProblemLog,
): Sheet | undefined {
  const sheet = wanted === null ? findLikeliest(sheets, columns, log) : findWanted(sheets, wanted);
  if (sheet && sheet.hiddenLines.length > 0) {
    const message = `The sheet has ${countOf(sheet.hiddenLines.length, 'hidden row')}. Hidden rows are read like any other: delete those that should not be sent.`;
    log.warn({ code: 'hidden_rows', line: sheet.hiddenLines[0], message });
  }
  return sheet;
}
