import { Novelty } from '@/lib/formats/issue-file/detect/table/novelty';
import { sumOf } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Table } from '@/lib/formats/issue-file/detect/table/table';
import type { Row } from '@/lib/formats/table/row';
import { readAmounts } from './amount-fit';
import { columnPieces } from './column-pieces';
import type { Evidence } from './piece';
import { findReadings, type Reading } from './search';
import { spanPieces } from './span-pieces';

const [FIRST_ROWS, MOST_ROWS] = [25, 60];
const TOTAL_BITS = 10;

function chooseRows(table: Table, rows: readonly Row[]): Row[] {
  const novelty = new Novelty(table.isFixed);
  const chosen = rows.filter((row, index) => novelty.isNew(row) || index < FIRST_ROWS);
  // The later a novelty comes, the rarer it is, and the less the other rows can stand in for it.
  return [...chosen.slice(0, FIRST_ROWS), ...chosen.slice(FIRST_ROWS).slice(FIRST_ROWS - MOST_ROWS)];
}

/** A header or a trailer that holds the sum of a place is strong evidence that the amount is there. */
function creditTotals(reading: Reading, table: Table, rows: readonly Row[]): Reading {
  const { slot, fits } = reading.amount;
  const amounts = readAmounts(table.slot(slot, rows).values, fits.amount?.format ?? 'decimal');
  const total = String(sumOf(amounts, (cents) => Math.abs(cents ?? 0)));
  const outer = [...table.rows.slice(0, 2), ...table.rows.slice(-2)].filter((row) => !rows.includes(row));
  const isDeclared = outer.some(({ cells }) =>
    cells.some((cell) => cell.replace(/[.,]/g, '').includes(total)),
  );
  return total.length > 3 && rows.length > 1 && isDeclared
    ? { ...reading, bits: reading.bits - TOTAL_BITS }
    : reading;
}

/** Where the account, number, amount and date may be in these rows, the likeliest reading first. */
export function readFigures(table: Table, rows: readonly Row[], evidence: Evidence): Reading[] {
  const pieces = (table.isFixed ? spanPieces : columnPieces)(table, chooseRows(table, rows), evidence);
  // Most files name their account. When the client's accounts are known, a stranger is likelier something else.
  const absentBits = { account: evidence.knownAccounts.size > 0 ? 0 : 5, issueDate: 8 };
  return findReadings(pieces, absentBits)
    .map((reading) => creditTotals(reading, table, rows))
    .sort((one, other) => one.bits - other.bits);
}
