import { LIMITS } from '@/lib/core/limits';
import { ProblemLog } from '@/lib/formats/problem-log';
import { NamedColumns, normalizeHeader } from '@/lib/formats/table/header';
import { openRows, type TableSource } from '@/lib/formats/table/open-rows';
import type { Row } from '@/lib/formats/table/row';
import type { Location, Structure } from '@/lib/formats/table/structure';
import { UnreadableFile } from '@/lib/formats/unreadable-file';
import { type ColumnName, findNamesRow, readColumnName } from './column-names';
import { Novelty } from './novelty';
import { commonest, shareOf } from './shapes';

const [FIRST_ROWS, NOVEL_ROWS, LAST_ROWS] = [300, 500, 10];
const EXAMINED_CHARACTERS = 2000;

/** A column, or a run of positions, counted from 0. The end is left out. */
export interface Place {
  from: number;
  to: number;
}

/** A place with what the rows hold there, trimmed. */
export interface Slot extends Place {
  at: Location;
  name: ColumnName | null;
  values: string[];
}

/** The rows that detection examines: a small file whole, and of a large one the ends and whatever differs. */
export class Table {
  readonly isFixed: boolean;
  readonly namesRow: Row | null;
  readonly names: ColumnName[];

  constructor(
    readonly structure: Structure,
    readonly rows: readonly Row[],
    readonly isWhole: boolean,
  ) {
    this.isFixed = structure.fileType === 'fixed';
    this.namesRow = this.isFixed ? null : findNamesRow(rows);
    this.names = this.namesRow?.cells.map(readColumnName) ?? [];
  }

  textAt({ cells }: Row, { from, to }: Place): string {
    return (this.isFixed ? (cells[0] ?? '').slice(from, to) : (cells[from] ?? '')).trim();
  }

  widthOf(rows: readonly Row[]): number {
    const widths = rows.map(({ cells }) => (this.isFixed ? (cells[0]?.length ?? 0) : cells.length));
    return Math.min(Math.max(0, ...widths), this.isFixed ? EXAMINED_CHARACTERS : LIMITS.rowColumns);
  }

  /** By name where that is safe, so that the mapping outlasts a change in the columns' order. */
  locate({ from, to }: Place): Location {
    if (this.isFixed) return { start: from + 1, end: to };
    const header = this.names[from]?.text ?? '';
    const namesakes = this.names.filter(({ text }) => normalizeHeader(text) === normalizeHeader(header));
    const isUsable =
      normalizeHeader(header) !== '' && namesakes.length === 1 && /^\P{C}{1,100}$/u.test(header);
    return isUsable ? { header } : { column: from + 1 };
  }

  slot(place: Place, rows: readonly Row[]): Slot {
    const name = this.names[place.from];
    const values = rows.map((row) => this.textAt(row, place));
    return { from: place.from, to: place.to, at: this.locate(place), name: name?.text ? name : null, values };
  }

  columns(rows: readonly Row[]): Slot[] {
    return Array.from({ length: this.widthOf(rows) }, (_, from) => this.slot({ from, to: from + 1 }, rows));
  }
}

/** One character to a position, whether the lines were padded in characters or in UTF-8 bytes. */
function inPositions(rows: readonly Row[]): Row[] {
  const lines = rows.map(({ cells }) => cells[0] ?? '');
  const evenness = (lengths: number[]): number => {
    const usual = commonest(lengths);
    return shareOf(lengths, (length) => length === usual);
  };
  const isInBytes =
    evenness(lines.map((line) => Buffer.byteLength(line))) >
    evenness(lines.map((line) => Array.from(line).length));
  const spread = (character: string): string =>
    (character.length > 1 ? 'x' : character).padEnd(isInBytes ? Buffer.byteLength(character) : 1, 'x');
  return rows.map((row, index) => ({
    ...row,
    cells: [(lines[index] ?? '').replaceAll('\0', ' ').replace(/[^\0-\x7f]/gu, spread)],
  }));
}

/** A fault part-way leaves the rows before it. The trial of the mapping meets it again, and reports it. */
export async function gatherTable(source: TableSource, structure: Structure): Promise<Table> {
  const novelty = new Novelty(structure.fileType === 'fixed');
  const kept: Row[] = [];
  let lastRows: Row[] = [];
  let rowCount = 0;
  try {
    const { batches } = await openRows(source, structure, new NamedColumns([]), new ProblemLog());
    for await (const batch of batches) {
      for (const row of batch) {
        rowCount++;
        const isNew = kept.length < FIRST_ROWS + NOVEL_ROWS && novelty.isNew(row);
        // A copy, because a slice would keep its whole block of the file in memory.
        if (isNew || rowCount <= FIRST_ROWS) kept.push(structuredClone(row));
      }
      lastRows = [...lastRows, ...batch.slice(-LAST_ROWS)].slice(-LAST_ROWS);
      if (rowCount > LIMITS.fileRows + 2 * LIMITS.headingRows) break;
    }
  } catch (error) {
    if (!(error instanceof UnreadableFile)) throw error;
  }
  const firstOfLast = lastRows[0]?.line ?? 0;
  const rows = [...kept.filter(({ line }) => line < firstOfLast), ...lastRows];
  return new Table(
    structure,
    structure.fileType === 'fixed' ? inPositions(rows) : rows,
    rows.length === rowCount,
  );
}
