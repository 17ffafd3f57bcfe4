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
  '8': ['B', 'AND'],
  O: ['0'],
  o: ['0'],
  I: ['1'],
  l: ['I', '1'],
  S: ['5'],
  '@': ['Q'],
  $: ['S'],
  '!': ['I', 'L', '1'],
  '[': ['I', 'L', '1'],
  ']': ['I', 'L', '1'],
};

/** For each character read, every spelling that it may have. Punctuation may be spelt as nothing. */
export function spellingsOf(line: string): string[][] {
  const characters = Array.from(line);
  return characters.map((character, index) => {
    if (character === UNREAD_INK) return [UNREAD_INK];
    const followsSmallLetter = /\p{Ll}/u.test(characters[index - 1] ?? '');
    const smallL = character === 'I' && followsSmallLetter ? ['L'] : [];
    return [lettersOf(character), ...(MAY_STAND_FOR[character] ?? []), ...smallL];
  });
}
