import { spellingsOf } from './look-alikes';
import { findIssuedNames, findPresentedNames } from './payee-names';
import { lettersOf, linesOf, withoutFiller } from './payee-text';
import { readShapesOf } from './read-line-shapes';

export interface Run {
  text: string;
  differs: boolean;
}

interface Letter {
  /** Which character of the text it comes from. An ampersand gives three letters. */
  position: number;
  spellings: readonly string[];
}

/** Two unrelated names share a letter or two by chance, and leaving those unmarked would only confuse. */
const SHORTEST_TELLING_STRETCH = 3;

function nameLetters(text: string, names: readonly boolean[], spell: (line: string) => string[][]): Letter[] {
  const letters: Letter[] = [];
  let start = 0;
  let lineNumber = 0;
  for (const line of text.split(/[|\r\n]/)) {
    if (withoutFiller(line) !== '' && names[lineNumber++]) {
      for (const [index, [plain = '', ...others]] of spell(line).entries()) {
        for (const letter of plain) letters.push({ position: start + index, spellings: [letter, ...others] });
      }
    }
    start += Array.from(line).length + 1;
  }
  return letters;
}

function longestSharedStretch(
  issued: readonly Letter[],
  read: readonly Letter[],
): { issuedEnd: number; readEnd: number; length: number } {
  let longest = { issuedEnd: 0, readEnd: 0, length: 0 };
  let lengths: number[] = [];
  for (const [issuedIndex, letter] of issued.entries()) {
    const previous = lengths;
    lengths = read.map(({ spellings }, index) =>
      spellings.includes(letter.spellings[0] ?? '') ? (previous[index - 1] ?? 0) + 1 : 0,
    );
    const length = Math.max(0, ...lengths);
    if (length > longest.length) {
      longest = { issuedEnd: issuedIndex + 1, readEnd: lengths.indexOf(length) + 1, length };
    }
  }
  return longest;
}

function unsharedLetters(issued: readonly Letter[], read: readonly Letter[]): Letter[] {
  const { issuedEnd, readEnd, length } = longestSharedStretch(issued, read);
  const telling = Math.min(SHORTEST_TELLING_STRETCH, Math.max(issued.length, read.length) / 3);
  if (length === 0 || length < telling) return [...issued, ...read];
  return [
    ...unsharedLetters(issued.slice(0, issuedEnd - length), read.slice(0, readEnd - length)),
    ...unsharedLetters(issued.slice(issuedEnd), read.slice(readEnd)),
  ];
}

function runsOf(text: string, letters: readonly Letter[], unshared: ReadonlySet<Letter>): Run[] {
  const characters = Array.from(text);
  const marked = characters.map(() => false);
  for (const [index, letter] of letters.entries()) {
    if (!unshared.has(letter)) continue;
    const previous = letters[index - 1];
    const continues =
      previous !== undefined &&
      unshared.has(previous) &&
      !/[|\r\n]/.test(characters.slice(previous.position, letter.position).join(''));
    marked.fill(true, continues ? previous.position : letter.position, letter.position + 1);
  }

  const runs: Run[] = [];
  for (const [position, character] of characters.entries()) {
    const differs = marked[position] ?? false;
    const last = runs.at(-1);
    if (last?.differs === differs) last.text += character;
    else runs.push({ text: character, differs });
  }
  return runs;
}

/** Splits both texts into runs that join up to the text again, marking only what makes another payee. */
export function markDifferences(issued: string, read: string): { issued: Run[]; read: Run[] } {
  const readLines = linesOf(read);
  const issuedLetters = nameLetters(issued, findIssuedNames(linesOf(issued)), (line) =>
    Array.from(line, (character) => [lettersOf(character)]),
  );
  const readNames = findPresentedNames(readLines, readShapesOf(readLines), issued);
  const readLetters = nameLetters(read, readNames, spellingsOf);
  const unshared = new Set(unsharedLetters(issuedLetters, readLetters));
  return { issued: runsOf(issued, issuedLetters, unshared), read: runsOf(read, readLetters, unshared) };
}
