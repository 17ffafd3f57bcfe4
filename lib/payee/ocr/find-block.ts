import { lettersOf } from '../payee-text';
import type { Label } from './find-labels';
import { around, type Box, gapAcross, gapDown, heightOf, shareRow, widthOf } from './ink/box';
import { INCH } from './ink/page';
import { findPhrases, type Phrase } from './ink/phrases';
import type { Sheet } from './ink/sheet';
import { stripFiller } from './ink/strip-filler';
import { charactersOf, type ReadPhrase, textOf } from './phrase-reader';
import { isOtherField } from './wording';

const WIDEST_GAP = 3;
const FURTHEST_FROM_LABEL = 2 * INCH;
/** Banks ask that nothing else be printed this close to the name, on its line. */
const CLEAR_BESIDE_NAME = 2 * INCH;
const CLEAR_BESIDE_ADDRESS = 0.75 * INCH;
/** Gaps between lines, in heights of a capital. */
const NEXT_LINE = 1.7;
const LINE_AFTER_A_BLANK = 3;
const MOST_PHRASES = 16;
const LEGIBLE = 90;

/** What it takes for a phrase to count: only to be there, to read as a name, or to be joined on by OR or AND. */
type Test = 'ink' | 'name' | 'joined';

function testFor(phrase: Phrase, block: readonly Phrase[], first: Phrase, label: Label): Test | undefined {
  const { size } = first;
  const row = block.filter((member) => shareRow(member, phrase));
  if (row.length > 0) {
    const isFirstRow = row.includes(first);
    if (phrase.left < label.right - size && label.right < first.left) return 'joined';
    if (gapAcross(around(row), phrase) <= (isFirstRow ? CLEAR_BESIDE_NAME : CLEAR_BESIDE_ADDRESS))
      return 'ink';
    return isFirstRow ? 'name' : 'joined';
  }

  const gap = Math.min(...block.map((member) => gapDown(member, phrase))) / size;
  if (gap > LINE_AFTER_A_BLANK) return undefined;
  const isAligned = Math.abs(phrase.left - first.left) <= 1.5 * size;
  if (gap > NEXT_LINE) return isAligned ? 'name' : 'joined';
  if (gapAcross(around(block), phrase) > CLEAR_BESIDE_ADDRESS || phrase.right < first.left) return 'joined';
  return phrase.left < first.left - 3 * size ? 'name' : 'ink';
}

async function passes(test: Test, phrase: Phrase, read: ReadPhrase): Promise<boolean> {
  const words = await read(phrase, 0);
  const text = textOf(words);
  if (isOtherField(text)) return false;
  if (test === 'ink') return true;
  if (/^\W*(OR|AND)\b ?\p{L}{2}|\p{L}{2} (OR|AND)\W*$/iu.test(text)) return true;
  const characters = charactersOf(words);
  const confidence = characters.reduce((sum, character) => sum + character.confidence, 0) / characters.length;
  return test === 'name' && confidence >= LEGIBLE && /^\p{L}{4,}$/u.test(lettersOf(text));
}

function firstLineCandidates(phrases: readonly Phrase[], label: Label): Phrase[] {
  const offset = (phrase: Box): number => Math.abs(phrase.top + phrase.bottom - label.top - label.bottom) / 2;
  const beside = phrases
    .filter(
      (phrase) =>
        phrase.left >= label.right - phrase.size && phrase.left - label.right <= FURTHEST_FROM_LABEL,
    )
    .filter((phrase) => gapDown(phrase, label) < phrase.size / 2)
    .sort((one, other) => offset(one) + one.left / 4 - (offset(other) + other.left / 4));
  const below = phrases
    .filter((phrase) => phrase.top > label.top && gapDown(phrase, label) <= LINE_AFTER_A_BLANK * phrase.size)
    .filter((phrase) => phrase.left >= label.left - INCH / 4 && phrase.left <= label.right + INCH)
    .sort((one, other) => one.top - other.top);
  return [...beside, ...below.filter((phrase) => !beside.includes(phrase)).slice(0, 1)];
}

function inRows(block: readonly Phrase[]): Phrase[][] {
  const rows: Phrase[][] = [];
  for (const phrase of block.toSorted((one, other) => one.baseline - other.baseline)) {
    const row = rows.find((members) =>
      members.every((member) => shareRow(member, phrase) && gapAcross(member, phrase) > 0),
    );
    if (row) row.push(phrase);
    else rows.push([phrase]);
  }
  return rows.map((row) => row.sort((one, other) => one.left - other.left));
}

/**
 * Gathers the rows of writing that the label points to, and all that adjoins them: an added name need not be
 * in line, in the same type, or even legible. Empty when the payee is blank.
 */
export async function findBlock(sheet: Sheet, label: Label, read: ReadPhrase): Promise<Phrase[][]> {
  const taken = new Set(label.marks);
  const isInLabel = (box: Box): boolean =>
    gapAcross(box, label) <= -widthOf(box) && gapDown(box, label) <= -heightOf(box);
  const letters = sheet.letters.filter((mark) => !taken.has(mark) && !isInLabel(mark));
  const phrases = findPhrases(letters, WIDEST_GAP)
    .flatMap((phrase) => stripFiller(phrase) ?? [])
    .filter(
      (phrase) =>
        phrase.marks.reduce((sum, mark) => sum + widthOf(mark), 0) >= 1.1 * phrase.size && phrase.size >= 10,
    );

  let first: Phrase | undefined;
  for (const phrase of firstLineCandidates(phrases, label)) {
    if (await passes('ink', phrase, read)) first = phrase;
    if (first) break;
  }
  if (first === undefined) return [];

  const block = [first];
  for (let known = 0; known < block.length && block.length <= MOST_PHRASES;) {
    known = block.length;
    for (const phrase of phrases) {
      const test = block.includes(phrase) ? undefined : testFor(phrase, block, first, label);
      if (test && (await passes(test, phrase, read))) block.push(phrase);
    }
  }
  return block.length > MOST_PHRASES ? [] : inRows(block);
}
