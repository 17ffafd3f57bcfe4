import type { Patch } from '@/lib/formats/issue-file/detect/finding';
import type { Place, Table } from '@/lib/formats/issue-file/detect/table/table';
import type { Row } from '@/lib/formats/table/row';
import { type Piece, type Role, ROLES } from './piece';
import type { Reading } from './search';

/** The widths that a field padded with spaces is taken to have, since the padding does not show them. */
const SPACED_WIDTHS: Record<Role, number> = { account: 12, serial: 10, amount: 13, issueDate: 0 };

export type FigurePlaces = Partial<Record<Role, Place>>;

function isFiller({ role, slot }: Piece): boolean {
  return role === null && slot.values.every((text) => /^0*$/.test(text));
}

/** A later file will have larger figures, so a field takes in all the padding that could be its own. */
function widen(piece: Piece, role: Role, reading: Reading, lines: readonly string[], floor: number): Place {
  const before = reading.pieces.filter((other) => other.slot.to <= piece.slot.from && !isFiller(other));
  const after = reading.pieces.find((other) => other.slot.from >= piece.slot.to);
  const leftmost = Math.max(floor, before.at(-1)?.slot.to ?? 0);
  const holds = (position: number, character: string): boolean =>
    lines.every((line) => line[position] === character);
  let { from, to } = piece.slot;
  if (role === 'issueDate') return { from, to };
  while (from > leftmost && to - from < 20 && holds(from - 1, '0')) from--;
  if (lines.some((line) => line[from] === '0')) return { from, to };
  const isLeftAligned = lines.some(
    (line) =>
      line[to - 1] === ' ' && line[from] !== ' ' && /\d/.test(line[to - 2] ?? '') === (role !== 'amount'),
  );
  if (isLeftAligned) {
    while (to - from < SPACED_WIDTHS[role] && to < (after?.slot.from ?? Infinity) && holds(to, ' ')) to++;
  } else {
    while (from > leftmost && to - from < SPACED_WIDTHS[role] && holds(from - 1, ' ')) from--;
  }
  return { from, to };
}

export function placeFigures(reading: Reading, table: Table, rows: readonly Row[]): FigurePlaces {
  const lines = rows.map(({ cells }) => cells[0] ?? '');
  const places: FigurePlaces = {};
  let floor = 0;
  for (const piece of reading.pieces) {
    if (piece.role === null) continue;
    // The blank before an account is where several banks put their void marker.
    const keepsPlace =
      !table.isFixed || (piece.role === 'account' && lines[0]?.[piece.slot.from - 1] === ' ');
    const place = keepsPlace ? piece.slot : widen(piece, piece.role, reading, lines, floor);
    places[piece.role] = place;
    floor = place.to;
  }
  return places;
}

export function patchOfFigures(reading: Reading, places: FigurePlaces, table: Table): Patch {
  const fields = ROLES.map((role) => [role, places[role] && table.locate(places[role])] as const);
  return {
    fields: Object.fromEntries(fields),
    amountFormat: reading.amount.fits.amount?.format ?? 'decimal',
    dateOrder: reading.issueDate?.fits.issueDate?.order ?? 'auto',
  };
}
