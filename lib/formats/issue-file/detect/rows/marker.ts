import { isDigit, isFigure } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Place, Table } from '@/lib/formats/issue-file/detect/table/table';
import type { Row } from '@/lib/formats/table/row';
import { type Condition, normalizeCode } from '@/lib/formats/table/structure';

const MARKED_POSITIONS = 40;
const RECORD_KIND = /^(?:[^\s\d]{1,12}|\d{1,3})$/;
const TOTAL_WORD = /^(?:GRAND |SUB-?|REPORT )?TOTAL/;

/** What sets one kind of row apart from the checks. */
export interface Marker {
  condition: Condition;
  marks: (row: Row) => boolean;
}

function markerAt(table: Table, place: Place, test: 'equals' | 'starts_with', value: string): Marker {
  const marks = (row: Row): boolean => {
    const code = normalizeCode(table.textAt(row, place));
    return test === 'equals' ? code === value : code.startsWith(value);
  };
  return { condition: { at: table.locate(place), test, values: [value] }, marks };
}

/** Only a place where checks have figures or a few codes will do: in a name, anything may turn up later. */
function isSteady(values: readonly string[]): boolean {
  return (
    values.every((text) => text === '' || isFigure(text)) ||
    (new Set(values).size <= 2 && values.every((text) => text.length <= 12))
  );
}

function* fixedMarkers(table: Table, row: Row, checks: readonly Row[]): Generator<Marker> {
  const line = row.cells[0] ?? '';
  for (let from = 0; from < Math.min(line.length, MARKED_POSITIONS); from++) {
    const place = { from, to: from + 1 };
    const character = normalizeCode(line[from] ?? '');
    if (/^[!-~]$/.test(character) && !isDigit(character) && isSteady(table.slot(place, checks).values)) {
      yield markerAt(table, place, 'equals', character);
    }
  }
  const nines = /9{6,}/.exec(line);
  if (nines)
    yield markerAt(table, { from: nines.index, to: nines.index + nines[0].length }, 'equals', nines[0]);
  for (const to of [1, 2]) {
    const kinds = new Set(table.slot({ from: 0, to }, checks).values);
    const kind = line.slice(0, to);
    // Leading zeros may be the padding of a number that will grow.
    if (kinds.size === 1 && /^\d+$/.test(kind) && /[1-9]/.test([...kinds].join()))
      yield markerAt(table, { from: 0, to }, 'equals', kind);
  }
}

function* columnMarkers(table: Table, row: Row, checks: readonly Row[]): Generator<Marker> {
  for (const slot of table.columns([row, ...checks])) {
    const [text = '', ...values] = slot.values;
    const code = normalizeCode(text);
    if (code === '' || !isSteady(values)) continue;
    const totalWord = TOTAL_WORD.exec(code)?.[0];
    if (totalWord) yield markerAt(table, slot, 'starts_with', totalWord);
    const isKind =
      RECORD_KIND.test(code) && (!isFigure(code) || (slot.from === 0 && new Set(values).size === 1));
    if (isKind && slot.from < 3 && !table.namesRow && /^[ -~]+$/.test(code))
      yield markerAt(table, slot, 'equals', code);
  }
}

export function findMarker(table: Table, row: Row, checks: readonly Row[]): Marker | null {
  for (const marker of (table.isFixed ? fixedMarkers : columnMarkers)(table, row, checks)) {
    if (!checks.some(marker.marks)) return marker;
  }
  return null;
}
