import { compareReadPayee } from '../compare-read-payee';
import type { IssuedPayee } from '../payee-names';
import { lettersOf, UNREAD_INK } from '../payee-text';
import { fewestLetters, type Phrase } from './ink/phrases';
import { charactersOf, type ReadPhrase, textOf, VIEWS } from './phrase-reader';
import { vote } from './vote';

/** Two views cannot outvote each other, so they settle a match only if they agree. */
const FIRST_ROUND = 2;
const ROUNDS = [FIRST_ROUND, 3, 5, VIEWS.length];

/** Dirt, and the halves of a broken letter, count as letters in the ink. The shortest added name is longer. */
const SPARE_LETTERS = 2;

const FULL_SIZE_CHARACTER = /[\p{L}\p{N}&@$#!/()[\]*]/gu;
/** Asterisks as tall as small letters, where they were not known by their shape. */
const MISREAD_FILLER = /^[x*]{2,}(?=\p{Lu})|(?<=\p{Lu}{2}\W?)[x*]{2,}$/gu;
const AMOUNT_AT_END = / \$[\s*]*[\d,]*\.\d\d\W*$/;

interface Reading {
  text: string;
  /** Every view gave the same letters, and as many as the ink shows. */
  isCertain: boolean;
}

async function readByVote(phrase: Phrase, views: number, read: ReadPhrase): Promise<Reading> {
  const readings = [];
  for (let view = 0; view < views; view++) readings.push(await read(phrase, view));
  // A bar would pass for a line break.
  const text = vote(readings.map(charactersOf)).trim().replaceAll('|', '!');
  const lettersRead = text.match(FULL_SIZE_CHARACTER)?.length ?? 0;
  const lettersMissed = fewestLetters(phrase) - lettersRead;
  const isAccountedFor = lettersRead > 0 && lettersMissed <= SPARE_LETTERS;
  return {
    text: text.replace(AMOUNT_AT_END, '').replace(MISREAD_FILLER, '') + (isAccountedFor ? '' : UNREAD_INK),
    isCertain: lettersMissed <= 0 && new Set(readings.map((words) => lettersOf(textOf(words)))).size === 1,
  };
}

async function readRows(rows: readonly Phrase[][], views: number, read: ReadPhrase): Promise<Reading> {
  const lines = [];
  let isCertain = true;
  for (const row of rows) {
    const parts = [];
    for (const phrase of row) parts.push(await readByVote(phrase, views, read));
    lines.push(parts.map((part) => part.text).join(' '));
    isCertain &&= parts.every((part) => part.isCertain);
  }
  return { text: lines.join('|'), isCertain };
}

/**
 * Reads the rows in ever more views until they match, or plainly say something else. The issued payee only
 * says when to stop: the text is always the vote of every view so far.
 */
export async function readBlock(
  rows: readonly Phrase[][],
  issued: IssuedPayee | null,
  read: ReadPhrase,
): Promise<string> {
  let latest = '';
  for (const views of ROUNDS) {
    const { text, isCertain } = await readRows(rows, views, read);
    const matches = compareReadPayee(issued, text) === 'match';
    if (views === FIRST_ROUND ? matches && isCertain : matches || isCertain) return text;
    latest = text;
  }
  return latest;
}
