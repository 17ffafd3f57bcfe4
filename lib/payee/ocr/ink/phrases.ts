import { around, type Box, gapAcross, gapDown, heightOf, percentile, shareRow } from './box';
import type { Mark } from './marks';

/** Letters that run on along one line, from left to right. */
export interface Phrase extends Box {
  marks: Mark[];
  /** About the height of a capital. */
  size: number;
  baseline: number;
}

interface Chain {
  marks: Mark[];
  end: Box;
}

const MARKS_REMEMBERED = 4;

export function phraseOf(marks: Mark[]): Phrase {
  const size = percentile(marks.map(heightOf), 0.8);
  const tallest = Math.max(...marks.map(heightOf));
  const standing = marks.filter((mark) => heightOf(mark) >= 0.6 * Math.min(tallest, 1.5 * size));
  const baseline = percentile(
    standing.map((mark) => mark.bottom),
    0.4,
  );
  return { ...around(marks), marks, size: percentile(standing.map(heightOf), 0.8), baseline };
}

/** `widestGap` is in heights of a letter. */
export function findPhrases(letters: readonly Mark[], widestGap: number): Phrase[] {
  const chains: Chain[] = [];
  for (const mark of letters.toSorted((one, other) => one.left - other.left)) {
    let best: { fit: number; chain?: Chain } = { fit: 0 };
    for (const chain of chains) {
      const { end } = chain;
      const gap = Math.max(0, mark.left - end.right) / Math.min(heightOf(end), heightOf(mark));
      if (gap > widestGap || !shareRow(end, mark)) continue;
      const fit = -gapDown(end, mark) / heightOf(around([end, mark])) / (1 + gap);
      if (fit > best.fit) best = { fit, chain };
    }
    if (best.chain) {
      best.chain.marks.push(mark);
      best.chain.end = endOf(best.chain.marks);
    } else {
      chains.push({ marks: [mark], end: mark });
    }
  }
  return rejoin(chains.map(({ marks }) => phraseOf(marks)));
}

/** Raised filler or a broken letter can start a second chain in the middle of a word. */
function rejoin(pieces: readonly Phrase[]): Phrase[] {
  const bandOf = (phrase: Phrase): Box => ({
    ...phrase,
    top: phrase.baseline - phrase.size,
    bottom: phrase.baseline,
  });
  const phrases: Phrase[] = [];
  for (const piece of pieces.toSorted((one, other) => other.marks.length - one.marks.length)) {
    const whole = phrases.find(
      (phrase) => gapAcross(phrase, piece) <= phrase.size / 2 && shareRow(bandOf(phrase), bandOf(piece)),
    );
    if (whole) {
      const marks = [...whole.marks, ...piece.marks].sort((one, other) => one.left - other.left);
      phrases[phrases.indexOf(whole)] = phraseOf(marks);
    } else {
      phrases.push(piece);
    }
  }
  return phrases;
}

/** Medians, so that one comma, or one letter that touches the next line, does not lead the phrase astray. */
function endOf(marks: readonly Mark[]): Box {
  const recent = marks.slice(-MARKS_REMEMBERED);
  const tops = recent.map((mark) => mark.top);
  const depths = recent.map((mark) => -mark.bottom);
  return { ...around(recent), top: percentile(tops, 0.4), bottom: -percentile(depths, 0.4) };
}

/** The fewest letters that this much ink can be. Letters that touch count by their width. */
export function fewestLetters({ marks, size }: Phrase): number {
  let count = 0;
  let reached = -Infinity;
  for (const mark of marks) {
    if (heightOf(mark) < 0.6 * size) continue;
    if (mark.left >= reached) count += Math.max(1, Math.floor((mark.right - mark.left) / (1.1 * size)));
    reached = Math.max(reached, mark.right);
  }
  return count;
}
