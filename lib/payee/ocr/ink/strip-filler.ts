import { heightOf, percentile, widthOf } from './box';
import type { Mark } from './marks';
import { type Phrase, phraseOf } from './phrases';

const FEWEST_IN_A_LINE_OF_FILLER = 5;
const NEIGHBOURS = 7;

/** How many asterisks the mark could be, since neighbours often touch. Each is squarish, with a solid heart. */
function countStars(mark: Mark): number {
  const count = Math.round(widthOf(mark) / heightOf(mark));
  const middle = Math.floor((mark.top + mark.bottom) / 2);
  const hearts = Array.from(
    { length: count },
    (_, star) => mark.left + (widthOf(mark) * (star + 0.5)) / count,
  );
  const isInked = (x: number): boolean =>
    mark.runs.some((run) => run.top === middle && run.left <= x + 0.5 && run.right >= x - 0.5);
  return hearts.every(isInked) ? count : 0;
}

function leadingStars(marks: readonly Mark[]): Mark[] {
  const [first] = marks;
  if (first === undefined) return [];
  const end = marks.findIndex(
    (mark, index) =>
      countStars(mark) === 0 ||
      Math.abs(heightOf(mark) - heightOf(first)) > 3 ||
      Math.abs(mark.bottom - (marks[index - 1] ?? mark).bottom) > 2,
  );
  return marks.slice(0, end === -1 ? marks.length : end);
}

/** An S or an X has a solid heart too, but it stands on the line, and an asterisk floats. */
function floatsBeside(stars: readonly Mark[], letters: Mark[]): boolean {
  const { size, baseline } = phraseOf(letters);
  const lifts = stars.map((star) => baseline - star.bottom);
  return percentile(lifts, 0.5) >= (stars.length > 1 ? 0.07 : 0.35) * size;
}

/** Takes off the asterisks at either end, which OCR reads as letters. Null when there is nothing else. */
export function stripFiller(phrase: Phrase): Phrase | null {
  const ends = [leadingStars(phrase.marks), leadingStars(phrase.marks.toReversed())];
  const inner = phrase.marks.filter((mark) => !ends.flat().includes(mark));
  if (inner.length === 0) {
    const isRepeated = phrase.marks.every(
      (mark) => Math.abs(widthOf(mark) - widthOf(phrase.marks[0] ?? mark)) <= 2,
    );
    return isRepeated && phrase.marks.length >= FEWEST_IN_A_LINE_OF_FILLER ? null : phrase;
  }

  const [leading = [], trailing = []] = ends;
  const filler = [
    ...(floatsBeside(leading, inner.slice(0, NEIGHBOURS)) ? leading : []),
    ...(floatsBeside(trailing, inner.slice(-NEIGHBOURS)) ? trailing : []),
  ];
  // It keeps its edges, because the lines below it start where the filler does.
  const marks = phrase.marks.filter((mark) => !filler.includes(mark));
  return { ...phraseOf(marks), left: phrase.left, right: phrase.right };
}
