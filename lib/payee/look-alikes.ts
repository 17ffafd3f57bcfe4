import { lettersOf, UNREAD_INK } from './payee-text';

/**
 * What OCR reads, and what else may have been printed. No pair turns one name into another: a digit never
 * stands for another digit, and a letter stands for another only where type draws the two alike.
 */
const MAY_STAND_FOR: Record<string, readonly string[]> = {
  '0': ['O'],
  '1': ['I', 'L'],
  '2': ['Z'],
  '5': ['S'],
  '6': ['G'],
  '8': ['B', 'AND'],
  O: ['0'],
  o: ['0'],
  I: ['1'],
  l: ['1'],
  Z: ['2'],
  Y: ['4'],
  S: ['5'],
  b: ['6'],
  B: ['8'],
  '@': ['Q'],
  $: ['S'],
  '!': ['I', 'L', '1'],
  '[': ['I', 'L', '1'],
  ']': ['I', 'L', '1'],
};

/** Letters that stand for another only in some places in a word. */
function otherLetters(character: string, before: string, after: string): string[] {
  // A speck gives an O a tail, and names have no Q before a consonant.
  if (character === 'Q') return /^[^AEIOU]/i.test(after) ? ['O'] : [];
  // Many faces draw I and l alike. The word's case decides: "lan" may be Ian, but "Ella" is never Elia.
  if (character === 'I') return /\p{Ll}I?$/u.test(before) ? ['L'] : [];
  if (character !== 'l') return [];
  const mayBeCapital = /^(Ma?c)?$/.test(before) || /\p{Lu}l*\p{Lu}/u.test(before + after);
  return mayBeCapital ? ['I'] : [];
}

/** For each character read, every spelling that it may have. Punctuation may be spelt as nothing. */
export function spellingsOf(line: string): string[][] {
  return line.split(/(\P{L})/u).flatMap((word) =>
    Array.from(word).map((character, index, characters) => {
      if (character === UNREAD_INK) return [UNREAD_INK];
      const [before, after] = [characters.slice(0, index).join(''), characters.slice(index + 1).join('')];
      return [
        lettersOf(character),
        ...(MAY_STAND_FOR[character] ?? []),
        ...otherLetters(character, before, after),
      ];
    }),
  );
}
