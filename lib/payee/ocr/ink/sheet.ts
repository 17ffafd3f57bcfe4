import { gapAcross, gapDown, heightOf, widthOf } from './box';
import { eraseRules } from './erase-rules';
import { findMarks, joinRuns, type Mark } from './marks';
import { INCH, type Page } from './page';
import { turnPage } from './straighten';

const SHORTEST_LETTER = 8;
const TALLEST_WRITING = INCH / 2;
const CRUMBLED_LETTER = { reach: 2, shortest: 13, tallest: 45, leastArea: 40 };

/** A level page without its rules, and its ink sorted by size. */
export interface Sheet {
  page: Page;
  letters: Mark[];
  /** Dots, punctuation, crumbs of letters, and dirt. */
  specks: Mark[];
}

function isSideOfBox(mark: Mark): boolean {
  return heightOf(mark) > INCH / 5 && mark.area / heightOf(mark) < 6 && widthOf(mark) < heightOf(mark) / 5;
}

/** Faint or dotted print falls into specks, and a name added that way must still be seen. */
function crumbledLetters(specks: readonly Mark[], letters: readonly Mark[]): Mark[] {
  const { reach, shortest, tallest, leastArea } = CRUMBLED_LETTER;
  const runs = specks
    .flatMap((speck) => speck.runs)
    .sort((one, other) => one.top - other.top || one.left - other.left);
  return joinRuns(runs, reach)
    .filter((mark) => heightOf(mark) >= shortest && heightOf(mark) <= tallest && mark.area >= leastArea)
    .filter((mark) => !letters.some((letter) => gapAcross(mark, letter) < 0 && gapDown(mark, letter) < 0));
}

export function prepareSheet(scanned: Page, angle: number): Sheet {
  const page = turnPage(scanned, angle);
  eraseRules(page);
  const marks = findMarks(page);
  const specks = marks.filter((mark) => heightOf(mark) < SHORTEST_LETTER);
  const letters = marks.filter(
    (mark) => heightOf(mark) >= SHORTEST_LETTER && heightOf(mark) <= TALLEST_WRITING && !isSideOfBox(mark),
  );
  return { page, letters: [...letters, ...crumbledLetters(specks, letters)], specks };
}
