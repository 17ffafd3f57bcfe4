import { compareReadPayee } from '../compare-read-payee';
import type { IssuedPayee } from '../payee-names';
import { UNREAD_INK } from '../payee-text';
import { fewestLetters, type Phrase } from './ink/phrases';
import { charactersOf, type ReadPhrase, VIEWS } from './phrase-reader';
import { vote } from './vote';

/** How many views have been read at each point where reading may stop. */
const ROUNDS = [2, 3, 5, VIEWS.length];

const AMOUNT_AT_END = / \$[\s*]*[\d,]*\.\d\d\W*$/;

interface Line {
  text: string;
  /** Whether every view gave the same letters. */
  isUnanimous: boolean;
}

async function readLine(phrase: Phrase, views: number, read: ReadPhrase): Promise<Line> {
  const readings = [];
  for (let view = 0; view < views; view++) readings.push(charactersOf(await read(phrase, view)));
  // A bar would pass for a line break.
  const text = vote(readings).replaceAll('|', '!');
  const lettersRead = text.match(/[\p{L}\p{N}&@$#!/()[\]*]/gu)?.length ?? 0;
  const isAccountedFor = lettersRead > 0 && fewestLetters(phrase) <= lettersRead + 2;
  const spellings = readings.map((reading) => reading.map((character) => character.text).join('').toUpperCase().replace(/[^\p{L}\p{N}]/gu, ''));
  return {
    text: text.replace(AMOUNT_AT_END, '') + (isAccountedFor ? '' : UNREAD_INK),
    isUnanimous: new Set(spellings).size === 1,
  };
}

/**
 * Reads the rows in ever more views until they match. The issued payee only says when to stop: the text is
 * always the vote of every view so far.
 */
export async function readBlock(rows: readonly Phrase[][], issued: IssuedPayee | null, read: ReadPhrase): Promise<string> {
  let text = '';
  for (const views of ROUNDS) {
    const lines: Line[][] = [];
    for (const row of rows) {
      const parts = [];
      for (const phrase of row) parts.push(await readLine(phrase, views, read));
      lines.push(parts);
    }
    text = lines.map((parts) => parts.map((part) => part.text).join(' ')).join('|');
    const isUnanimous = lines.flat().every((line) => line.isUnanimous);
    const matches = compareReadPayee(issued, text) === 'match';
    if (views === 2 ? isUnanimous && matches : isUnanimous || matches) break;
  }
  return text;
}
