import { editDistance } from '@/lib/payee/edit-distance';
import { capitalsOf, lettersOf } from '@/lib/payee/payee-text';

/** A batch header has this much room for a name. A cut that falls after a space leaves one character less. */
const NAME_FIELD_CHARACTERS = 16;

/** In a shorter name, one other letter makes another company: ADP and ADT. */
const LETTERS_TO_FORGIVE_A_SLIP = 8;

const LEGAL_FORM = /(?: (?:INC|INCORPORATED|LLC|LLP|LP|LTD|LIMITED|CO|COMPANY|CORP|CORPORATION|PC|PLC|NA))+$/;

const LOOK_ALIKES: Record<string, string> = {
  '0': 'O',
  '1': 'I',
  L: 'I',
  '2': 'Z',
  '3': 'E',
  '4': 'A',
  '5': 'S',
  '8': 'B',
  RN: 'M',
  VV: 'W',
};
const ANY_LOOK_ALIKE = new RegExp(Object.keys(LOOK_ALIKES).join('|'), 'g');

/** What is left of a name at a glance. */
function outlineOf(name: string): string {
  const words = capitalsOf(name)
    .replaceAll('.', '')
    .split(/[^\p{L}\p{N}&]+/u);
  const core = words.filter(Boolean).join(' ').replace(/^THE /, '').replace(LEGAL_FORM, '');
  return lettersOf(core).replace(ANY_LOOK_ALIKE, (characters) => LOOK_ALIKES[characters] ?? characters);
}

/** A name, read once so that it can be compared with many. */
export interface NameShape {
  outline: string;
  /** Of as much as a batch header would hold. The cut may fall in a legal form: "PRAIRIE GAS COMP". */
  cutOutline: string;
  mayBeCut: boolean;
}

export function shapeOf(name: string): NameShape {
  const trimmed = name.trim();
  return {
    outline: outlineOf(trimmed),
    cutOutline: outlineOf(trimmed.slice(0, NAME_FIELD_CHARACTERS)),
    mayBeCut: [NAME_FIELD_CHARACTERS, NAME_FIELD_CHARACTERS - 1].includes(trimmed.length),
  };
}

function isCutFrom({ outline, mayBeCut }: NameShape, whole: NameShape): boolean {
  return mayBeCut && (whole.outline.startsWith(outline) || whole.cutOutline === outline);
}

export function shapesResemble(one: NameShape, other: NameShape): boolean {
  const [first, second] = [one.outline, other.outline];
  if (first === '' || second === '') return false;
  if (first === second || isCutFrom(one, other) || isCutFrom(other, one)) return true;
  return (
    Math.min(first.length, second.length) >= LETTERS_TO_FORGIVE_A_SLIP &&
    Math.abs(first.length - second.length) <= 1 &&
    editDistance(first, second) === 1
  );
}

/** Whether a reader in a hurry could take one originator's name for the other's. */
export function namesResemble(one: string, other: string): boolean {
  return shapesResemble(shapeOf(one), shapeOf(other));
}
