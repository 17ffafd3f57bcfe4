import { bestOf, isDigit, isFigure, sumOf } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Table } from '@/lib/formats/issue-file/detect/table/table';
import type { Row } from '@/lib/formats/table/row';

const COMPARED_ROWS = 60;
const COMPARED_POSITIONS = 400;
const LEAST_LIKENESS = 0.7;

function figurePlaces({ cells }: Row, isFixed: boolean): Set<number> {
  const parts = isFixed ? (cells[0] ?? '').slice(0, COMPARED_POSITIONS).split('') : cells;
  const holdsFigure = isFixed ? isDigit : (cell: string): boolean => isFigure(cell.trim());
  return new Set(parts.flatMap((part, index) => (holdsFigure(part) ? [index] : [])));
}

function likeness(one: ReadonlySet<number>, other: ReadonlySet<number>): number {
  let shared = 0;
  for (const place of one) if (other.has(place)) shared++;
  return shared / Math.max(1, one.size + other.size - shared);
}

/** Rows that are surely checks, though not all of those: the largest family with figures in the same places. */
export function findTypicalRows(table: Table, rows: readonly Row[]): Row[] {
  const shapes = rows
    .map((row) => ({ row, places: figurePlaces(row, table.isFixed) }))
    .filter(({ places }) => places.size >= (table.isFixed ? 6 : 2));
  const serialColumn = bestOf(table.names.keys(), (index) => {
    const name = table.names[index];
    return name?.meaning === 'serial' ? name.strength : -Infinity;
  });
  // In a register, deposits and transfers may outnumber the checks.
  const numbered = shapes.filter(({ places }) => places.has(serialColumn ?? -1));
  const compared = (numbered.length > 0 ? numbered : shapes).slice(0, COMPARED_ROWS);
  const model = bestOf(
    compared,
    ({ places }) => places.size * sumOf(compared, (other) => likeness(places, other.places) ** 3),
  );
  if (!model) return [];
  const family = shapes
    .filter(({ places }) => likeness(places, model.places) >= LEAST_LIKENESS)
    .map(({ row }) => row);
  const inner = family.filter((row) => row !== rows[0] && row !== rows.at(-1));
  return inner.length >= 2 ? inner : family;
}
