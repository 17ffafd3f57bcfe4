import { LIMITS } from '@/lib/core/limits';
import type { Doubt, Finding } from '@/lib/formats/issue-file/detect/finding';
import { isFigure } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Table } from '@/lib/formats/issue-file/detect/table/table';
import type { Row } from '@/lib/formats/table/row';
import type { Checks, Figures } from './find-checks';
import { findMarker, type Marker } from './marker';
import { findReportFilter } from './report-filter';

const MOST_MARKERS = 8;
const MOST_EXAMINED = 50;
const ELECTRONIC = /^(?:ach|eft|wire|debit|dd|online|auto\w*|transfer|card|dep\w*)\b/i;

function isWords(table: Table, { cells }: Row): boolean {
  return table.isFixed
    ? /^(?:\W*\p{L}{2,}\W+){3}/u.test(`${cells[0] ?? ''} `)
    : !cells.some((cell) => isFigure(cell.trim()));
}

/** Rows that would be passed over although they have most of what a check has. */
export function doubtSkipped(
  table: Table,
  { others, best, rows }: Checks,
  totalsRows: readonly Row[],
): Doubt[] {
  const { excludes } = findReportFilter(table);
  const [first, last] = [rows[0]?.line ?? 0, rows.at(-1)?.line ?? 0];
  const isSuspect = ({ row, serial, cents, hasDate }: Figures): boolean => {
    if (totalsRows.includes(row)) return false;
    if (excludes(row)) return serial !== null && Boolean(cents);
    if (ELECTRONIC.test(table.textAt(row, best.serial.slot))) return false;
    const isAmidChecks = !table.namesRow && row.line > first && row.line < last;
    return isAmidChecks || [serial !== null, Boolean(cents), hasDate].filter(Boolean).length >= 2;
  };
  const suspect = others.find(isSuspect);
  const text = `Line ${suspect?.row.line ?? 0} was not read as a check. Check that it, and any line like it, is not one.`;
  return suspect ? [{ id: 'skipped-rows', text }] : [];
}

/** Rules that pass over the rows which are not checks, in this file and in the next one like it. */
export function findSkipRules(table: Table, { rows, others, best }: Checks): Finding {
  const { namesRow } = table;
  const [first, last] = [rows[0]?.line ?? 0, rows.at(-1)?.line ?? 0];
  const markers: Marker[] = [];
  const unmarked: Row[] = [];
  for (const [index, { row }] of others.entries()) {
    if (row.line <= (namesRow?.line ?? 0) || markers.some(({ marks }) => marks(row))) continue;
    const isTitle = row.line < first && isWords(table, row);
    const hasRoom = markers.length < MOST_MARKERS && (index < MOST_EXAMINED || row.line > last);
    const marker = hasRoom && !isTitle ? findMarker(table, row, rows) : null;
    if (marker) markers.push(marker);
    else unmarked.push(row);
  }
  const skipWhen = markers.map(({ condition }) => condition);
  if (namesRow) {
    const { detailWhen, excludes } = findReportFilter(table);
    // Such a row is passed over with a warning, since it might be a check that lacks its number.
    if (unmarked.some((row) => !excludes(row)))
      detailWhen.push({ at: best.serial.slot.at, test: 'is_number' });
    const skipFirstRows =
      'header' in best.amount.slot.at ? 0 : Math.min(namesRow.line - 1, LIMITS.headingRows);
    return { patch: { hasHeader: true, skipFirstRows, skipWhen, detailWhen }, doubts: [] };
  }
  const title = unmarked.findLast(({ line }) => line < first);
  const closing = unmarked.find(({ line }) => line > last);
  const hasHeader =
    title !== undefined &&
    !table.isFixed &&
    isWords(table, title) &&
    table.textAt(title, best.amount.slot) !== '';
  const patch = {
    hasHeader,
    skipWhen,
    skipFirstRows: Math.min((title?.line ?? 0) - (hasHeader ? 1 : 0), LIMITS.headingRows),
    skipLastRows: Math.min(
      table.rows.filter(({ line }) => line >= (closing?.line ?? Infinity)).length,
      LIMITS.headingRows,
    ),
  };
  return { patch, doubts: [] };
}
