import type { FigurePlaces } from '@/lib/formats/issue-file/detect/figures/place-figures';
import type { Reading } from '@/lib/formats/issue-file/detect/figures/search';
import type { Doubt } from '@/lib/formats/issue-file/detect/finding';
import type { Place, Slot, Table } from '@/lib/formats/issue-file/detect/table/table';
import { describePlace } from '@/lib/formats/table/describe-place';
import type { Row } from '@/lib/formats/table/row';
import { findWordPlaces } from './word-places';

/** Where lines end with their text, nothing shows how long a last field may be. */
const OPEN_FIELD_CHARACTERS = 120;

function overlaps(one: Place, other: Place): boolean {
  return one.from < other.to && other.from < one.to;
}

/** The unused figures that adjoin a used one. Any others may be part of a memo or an address. */
function adjoiningFigures({ pieces }: Reading): Place[] {
  const runs: Reading['pieces'][] = [];
  for (const piece of pieces) {
    const run = runs.at(-1);
    if (run?.at(-1)?.slot.to === piece.slot.from) run.push(piece);
    else runs.push([piece]);
  }
  return runs
    .filter((run) => run.some(({ role }) => role !== null))
    .flatMap((run) => run.map(({ slot }) => slot));
}

/** Every place in the checks' rows besides their account, number, amount and date. */
export function findOtherSlots(
  table: Table,
  rows: readonly Row[],
  reading: Reading,
  figures: FigurePlaces,
): { slots: Slot[]; doubts: Doubt[] } {
  const taken = Object.values(figures);
  const isFree = (place: Place): boolean => !taken.some((other) => overlaps(place, other));
  if (!table.isFixed) return { slots: table.columns(rows).filter(isFree), doubts: [] };

  const lines = rows.map(({ cells }) => cells[0] ?? '');
  const spare = adjoiningFigures(reading).filter(isFree);
  const isOpen = new Set(lines.map((line) => line.length)).size > 1;
  const end = table.widthOf(rows);
  const blocks = [...taken, ...spare, { from: end, to: end }].sort((one, other) => one.from - other.from);
  const words = blocks.map(({ from }, index) =>
    findWordPlaces(lines, { from: Math.min(from, blocks[index - 1]?.to ?? 0), to: from }),
  );
  const slots = [...spare, ...words.flatMap(({ places }) => places)]
    .sort((one, other) => one.from - other.from)
    .map(({ from, to }) => {
      const isOpenEnded = isOpen && to === end && to - from > 4;
      return table.slot({ from, to: isOpenEnded ? Math.max(to, from + OPEN_FIELD_CHARACTERS) : to }, rows);
    });
  const doubts = words.flatMap(({ guessedCode }) =>
    guessedCode
      ? [
          {
            id: 'code-or-name',
            text: `Check that a code, and not the start of a name, stands in ${describePlace(table.locate(guessedCode))}.`,
          },
        ]
      : [],
  );
  return { slots, doubts };
}
