import type { Character, Engine, Word } from './engine';
import type { Phrase } from './ink/phrases';
import { renderPhrase, type View } from './ink/render-phrase';
import type { Sheet } from './ink/sheet';

export const VIEWS: readonly View[] = [
  { margin: 0.35, indent: 0.35, stretch: 1, blur: 0.7, thinning: 1, keepsSpecks: false },
  { margin: 0.3, indent: 0.25, stretch: 1.15, blur: 1.1, thinning: 1.5, keepsSpecks: true },
  { margin: 0.45, indent: 0.6, stretch: 1.3, blur: 0.8, thinning: 0.7, keepsSpecks: false },
  { margin: 0.25, indent: 0.5, stretch: 1, blur: 0, thinning: 1, keepsSpecks: true },
  { margin: 0.4, indent: 0.3, stretch: 1.5, blur: 1.3, thinning: 1, keepsSpecks: false },
  { margin: 0.55, indent: 0.8, stretch: 1.2, blur: 0.7, thinning: 1.8, keepsSpecks: true },
  { margin: 0.25, indent: 0.4, stretch: 0.9, blur: 1.2, thinning: 0.7, keepsSpecks: false },
];

/** Reads a phrase in one of the `VIEWS`. Its words are placed on the sheet. */
export type ReadPhrase = (phrase: Phrase, viewNumber: number) => Promise<Word[]>;

export const textOf = (words: readonly Word[]): string => words.map((word) => word.text).join(' ');

/** A space goes with the character after it, so that readings line up however they split their words. */
export const charactersOf = (words: readonly Word[]): Character[] =>
  words.flatMap(({ characters }) =>
    characters.map((character, index) =>
      index === 0 ? { ...character, text: ` ${character.text}` } : character,
    ),
  );

/** No phrase is read twice in the same view. */
export function phraseReader(engine: Engine, sheet: Sheet): ReadPhrase {
  const known = new Map<string, Word[]>();
  return async (phrase, viewNumber) => {
    const view = VIEWS[viewNumber];
    if (view === undefined) throw new RangeError(`There is no view ${viewNumber}.`);
    const key = [phrase.left, phrase.top, phrase.right, phrase.marks.length, viewNumber].join();
    let words = known.get(key);
    if (words === undefined) {
      const { image, toSheet } = await renderPhrase(sheet, phrase, view);
      words = (await engine.read(image)).map((word) => ({
        ...word,
        left: toSheet(word.left),
        right: toSheet(word.right),
      }));
      known.set(key, words);
    }
    return words;
  };
}
