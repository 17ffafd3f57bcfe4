import { findNames, type LineShape, shapeOf } from './address-lines';
import { capitalsOf, lettersOf, linesOf } from './payee-text';

const CHARACTERS_COMPARED = 120;

export interface IssuedPayee {
  text: string;
  /** The width of the field that the payee filled, when its file may have cut it short. */
  cutAt: number | null;
}

export interface ExpectedName {
  letters: string;
  /** Whether the check may carry more of the name than was issued. */
  mayBeCut: boolean;
}

export function findIssuedNames(lines: readonly string[]): boolean[] {
  return findNames(lines.map(shapeOf).map((shape) => (shape === 'city' ? 'knownCity' : shape)));
}

/** A line that the issue gives as an address is one on the check too, wherever it stands. */
export function findPresentedNames(
  lines: readonly string[],
  shapes: readonly LineShape[],
  issuedText: string,
): boolean[] {
  const issuedCities = linesOf(issuedText)
    .filter((line, index) => index > 0 && shapeOf(line) === 'city')
    .map(lettersOf);
  return findNames(
    shapes.map((shape, index) =>
      issuedCities.includes(lettersOf(lines[index] ?? '')) ? 'knownCity' : shape,
    ),
  );
}

export function expectedName({ text, cutAt }: IssuedPayee): ExpectedName {
  const lines = linesOf(text);
  const names = findIssuedNames(lines);
  const name = capitalsOf(lines.filter((_, index) => names[index]).join('|'));
  const letters = lettersOf(name.slice(0, CHARACTERS_COMPARED));
  // Where filler or an address fills the field, the name is whole, and whatever follows it was added.
  const nameFillsField = cutAt !== null && names.at(-1) === true && !text.endsWith('*');
  return { letters, mayBeCut: letters !== '' && (nameFillsField || name.length >= CHARACTERS_COMPARED) };
}
