import { readAmounts } from '@/lib/formats/issue-file/detect/figures/amount-fit';
import { readSerial } from '@/lib/formats/issue-file/detect/figures/identifier-fit';
import type { Evidence } from '@/lib/formats/issue-file/detect/figures/piece';
import { readFigures } from '@/lib/formats/issue-file/detect/figures/read-figures';
import type { Reading } from '@/lib/formats/issue-file/detect/figures/search';
import { mentionsVoid, sumOf } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Table } from '@/lib/formats/issue-file/detect/table/table';
import type { Row } from '@/lib/formats/table/row';
import { findReportFilter } from './report-filter';
import { findTypicalRows } from './typical-rows';

const ROUNDS = 3;

/** What a row holds where a reading expects its figures. Null where it holds nothing of the kind. */
export interface Figures {
  row: Row;
  serial: number | null;
  cents: number | null;
  hasDate: boolean;
}

export interface Checks {
  rows: Row[];
  /** Titles, headers, trailers, deposits and whatever else is not a check. */
  others: Figures[];
  best: Reading;
  rivals: Reading[];
}

function readRows(table: Table, { serial, amount, issueDate }: Reading, { dates }: Evidence): Figures[] {
  const order = issueDate?.fits.issueDate?.order ?? 'mdy';
  const format = amount.fits.amount?.format ?? 'decimal';
  return table.rows.map((row) => {
    const number = readSerial(table.textAt(row, serial.slot));
    return {
      row,
      serial: number === null ? null : Number(number),
      cents: readAmounts([table.textAt(row, amount.slot)], format)[0] ?? null,
      hasDate: issueDate !== undefined && dates.read(table.textAt(row, issueDate.slot), order) !== null,
    };
  });
}

function isNear(one: Figures, others: readonly Figures[]): boolean {
  const serial = one.serial ?? NaN;
  return others.some(
    (other) => other !== one && Math.abs((other.serial ?? NaN) - serial) <= Math.max(3, serial / 20),
  );
}

/** A totals row can have a figure in every place that a check has. Its "number" is a count, or nines. */
function isDisguisedTotal(edge: Figures, whole: readonly Figures[]): boolean {
  const others = whole.filter((other) => other !== edge);
  if (others.length < 2 || isNear(edge, others)) return false;
  const isSum = edge.cents === sumOf(others, ({ cents }) => Math.abs(cents ?? 0));
  return isSum || edge.serial === others.length || /^9{5,}$/.test(String(edge.serial));
}

/** A void may lack its amount or its date, and a damaged check must stay a check so that it is reported. */
function chooseChecks(all: readonly Figures[], reading: Reading): Figures[] {
  const numbered = all.filter(({ serial }) => serial !== null);
  const whole = numbered.filter(({ cents, hasDate }) => cents !== null && (hasDate || !reading.issueDate));
  const edges = [whole[0], whole.at(-1)].filter((edge) => edge && isDisguisedTotal(edge, whole));
  const sure = new Set(whole.filter((figures) => !edges.includes(figures)));
  const neighbours = [...sure];
  const initialOf = ({ row }: Figures): string => row.cells[0]?.charAt(0) ?? '';
  const initials = new Set(neighbours.map(initialOf));
  const isMarked = (figures: Figures): boolean =>
    /[HT*&]/.test(initialOf(figures)) && !initials.has(initialOf(figures)) && initials.size <= 2;
  return numbered.filter(
    (figures) =>
      sure.has(figures) ||
      (!edges.includes(figures) &&
        ((isNear(figures, neighbours) && !isMarked(figures)) || figures.row.cells.some(mentionsVoid))),
  );
}

/** The rows that are checks show where the figures are, and the figures show which rows are checks. */
export function findChecks(table: Table, evidence: Evidence): Checks | null {
  const { excludes } = findReportFilter(table);
  const isEligible = (row: Row): boolean => row.line > (table.namesRow?.line ?? 0) && !excludes(row);
  let rows = findTypicalRows(table, table.rows.filter(isEligible));
  for (let round = 1; rows.length > 0; round++) {
    const [best, ...rivals] = readFigures(table, rows, evidence);
    if (!best) return null;
    const all = readRows(table, best, evidence);
    const chosen = chooseChecks(
      all.filter(({ row }) => isEligible(row)),
      best,
    ).map(({ row }) => row);
    const isSettled = chosen.length === rows.length && chosen.every((row, index) => row === rows[index]);
    if (isSettled || round === ROUNDS)
      return { rows, others: all.filter(({ row }) => !rows.includes(row)), best, rivals };
    rows = chosen;
  }
  return null;
}
