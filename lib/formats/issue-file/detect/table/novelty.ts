import type { Row } from '@/lib/formats/table/row';
import { mentionsVoid } from './shapes';

const REMEMBERED_CHARACTERS = 4;
const REMEMBERED_CODES = 12;
const LONGEST_CODE = 12;
const WATCHED_POSITIONS = 1000;

/** Tells a row that shows something new, so that a large file's one void or odd record is among those examined. */
export class Novelty {
  private readonly characters = new Uint8Array(WATCHED_POSITIONS * 128);
  private readonly characterCounts = new Uint8Array(WATCHED_POSITIONS);
  private readonly columns: { codes: Set<string>; kinds: Set<string> }[] = [];
  private readonly sizes = new Set<number>();
  private hasSeenVoid = false;

  constructor(private readonly isFixed: boolean) {}

  isNew({ cells }: Row): boolean {
    const isFirstVoid = !this.hasSeenVoid && cells.some(mentionsVoid);
    this.hasSeenVoid ||= isFirstVoid;
    return (this.isFixed ? this.noteLine(cells[0] ?? '') : this.noteCells(cells)) || isFirstVoid;
  }

  private noteLine(line: string): boolean {
    let isNew = false;
    for (let position = 0; position < Math.min(line.length, WATCHED_POSITIONS); position++) {
      const index = position * 128 + Math.min(127, line.charCodeAt(position));
      if (this.characters[index] === 1) continue;
      this.characters[index] = 1;
      const count = this.characterCounts[position] ?? 0;
      this.characterCounts[position] = count + 1;
      isNew ||= count < REMEMBERED_CHARACTERS;
    }
    return isNew;
  }

  private noteCells(cells: readonly string[]): boolean {
    let isNew = addNew(this.sizes, cells.length);
    for (const [index, cell] of cells.entries()) {
      const { codes, kinds } = (this.columns[index] ??= { codes: new Set(), kinds: new Set() });
      if (codes.has(cell)) continue;
      if (codes.size < REMEMBERED_CODES && cell.length <= LONGEST_CODE) isNew = addNew(codes, cell) || isNew;
      isNew = addNew(kinds, kindOf(cell)) || isNew;
    }
    return isNew;
  }
}

function addNew<Value>(seen: Set<Value>, value: Value): boolean {
  return seen.size < seen.add(value).size;
}

function kindOf(cell: string): string {
  if (/[a-z]/i.test(cell)) return 'words';
  if (!/[1-9]/.test(cell)) return 'empty';
  if (/^\W*[-(]|-\s*$/.test(cell)) return 'negative';
  return /^\s*\d+\s*$/.test(cell) ? 'digits' : 'figure';
}
