import { around, type Box, gapAcross, gapDown, widthOf } from './ink/box';
import type { Mark } from './ink/marks';
import { INCH } from './ink/page';
import { findPhrases, type Phrase, phraseOf } from './ink/phrases';
import type { Sheet } from './ink/sheet';
import { type ReadPhrase, textOf } from './phrase-reader';
import { labelPartOf } from './wording';

/** "PAY TO THE ORDER OF", or as much of it as the stock prints. */
export interface Label extends Box {
  /** It says only "PAY", so it may lead the amount in words instead. */
  isBare: boolean;
  marks: Mark[];
}

interface Part extends Phrase {
  wording: string;
  /** Whether other words follow it closely. */
  runsOn: boolean;
}

const WIDEST_GAP = 1.5;
const LONGEST_LABEL_IN_HEIGHTS = 22;
const MOST_WORDS = 5;
const MOST_PHRASES_TRIED = 24;

/** The word that ends at about `column` ends at the widest gap near there. The engine's own edges are rough. */
function marksBefore(phrase: Phrase, column: number): Mark[] {
  const cuts = phrase.marks.map((mark, index) => {
    const next = phrase.marks[index + 1]?.left ?? mark.right + 2 * phrase.size;
    return next - mark.right - Math.max(0, mark.right - column, column - next) / 2;
  });
  return phrase.marks.slice(0, cuts.indexOf(Math.max(...cuts)) + 1);
}

/** A payee printed close to the label runs on from it, so only the phrase's opening words need be the label's. */
async function partOpening(phrase: Phrase, read: ReadPhrase, view: number): Promise<Part | undefined> {
  const opening = phraseOf(
    phrase.marks.filter((mark) => mark.left < phrase.left + LONGEST_LABEL_IN_HEIGHTS * phrase.size),
  );
  const words = await read(opening, view);
  const [best] = words
    .slice(0, MOST_WORDS)
    .flatMap((word, index) => {
      const found = labelPartOf(textOf(words.slice(0, index + 1)));
      return found ? [{ ...found, end: word.right, next: words[index + 1] }] : [];
    })
    .sort((one, other) => other.part.length - 2 * other.slips - (one.part.length - 2 * one.slips));
  if (best === undefined) return undefined;
  const marks = best.next ? marksBefore(opening, (best.end + best.next.left) / 2) : opening.marks;
  return { ...phraseOf(marks), wording: best.part, runsOn: best.next !== undefined };
}

/** Words that run on may be the rest of the label, misread, and would then be taken for the payee's. */
async function wholePart(phrase: Phrase, read: ReadPhrase, view: number): Promise<Part | undefined> {
  let part = await partOpening(phrase, read, view);
  for (const closer of [view + 1, view + 2]) {
    if (!part?.runsOn) break;
    const again = await partOpening(phrase, read, closer);
    if (again && again.wording.length > part.wording.length) part = again;
  }
  return part;
}

async function stackOn(first: Part, phrases: readonly Phrase[], read: ReadPhrase): Promise<Part[]> {
  const stack = [first];
  for (const part of stack) {
    for (const phrase of phrases) {
      const isBeside = gapDown(part, phrase) < -part.size / 2 && gapAcross(part, phrase) < 3 * part.size;
      const isStacked = gapDown(part, phrase) < 1.5 * part.size && gapAcross(part, phrase) < 0;
      const isTaken = stack.some(({ marks }) => marks[0] === phrase.marks[0]);
      if (isTaken || !(isStacked || isBeside)) continue;
      const next =
        (await wholePart(phrase, read, 0)) ?? (isStacked ? await partOpening(phrase, read, 1) : undefined);
      // A payee may begin with THE, or any other word of the label.
      if (
        next &&
        !(next.runsOn && next.wording === 'THE') &&
        !stack.some(({ wording }) => wording.includes(next.wording))
      )
        stack.push(next);
    }
  }
  return stack;
}

/** The likeliest first. A bare "PAY" comes last of all, because it more often leads the amount in words. */
export async function* findLabels(sheet: Sheet, read: ReadPhrase, view: number): AsyncGenerator<Label> {
  const phrases = findPhrases(sheet.letters, WIDEST_GAP).filter(
    (phrase) => widthOf(phrase) >= 1.2 * phrase.size,
  );
  const remoteness = (phrase: Phrase): number =>
    phrase.left + Math.abs(phrase.top - sheet.page.height / 2) + (phrase.size * INCH) / 25;
  const candidates = phrases
    .toSorted((one, other) => remoteness(one) - remoteness(other))
    .slice(0, MOST_PHRASES_TRIED);

  const bare: Label[] = [];
  const seen = new Set<Mark>();
  for (const phrase of candidates) {
    if (phrase.marks.some((mark) => seen.has(mark))) continue;
    const part = await wholePart(phrase, read, view);
    if (part === undefined) continue;
    const stack = await stackOn(part, phrases, read);
    const label = { ...around(stack), marks: stack.flatMap(({ marks }) => marks) };
    for (const mark of label.marks) seen.add(mark);
    const wording = stack.toSorted((one, other) => one.top - other.top).map((each) => each.wording);
    if (/ORDER|PAY(ABLE)?TO|TOTHE/.test(wording.join(''))) yield { ...label, isBare: false };
    else if (wording.includes('PAY')) bare.push({ ...label, isBare: true });
  }
  yield* bare;
}
