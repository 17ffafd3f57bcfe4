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

function mayBeCutFrom(name: string, whole: string): boolean {
  const { length } = name.trim();
  if (length !== NAME_FIELD_CHARACTERS && length !== NAME_FIELD_CHARACTERS - 1) return false;
  // The cut may fall within a legal form, as in "PRAIRIE GAS CORP" or "PRAIRIE GAS COMP".
  const wholeAsCut = whole.trim().slice(0, NAME_FIELD_CHARACTERS);
  return outlineOf(whole).startsWith(outlineOf(name)) || outlineOf(wholeAsCut) === outlineOf(name);
}

/** Whether a reader in a hurry could take one originator's name for the other's. */
export function namesResemble(one: string, other: string): boolean {
  const [first, second] = [outlineOf(one), outlineOf(other)];
  if (first === '' || second === '') return false;
  if (first === second || mayBeCutFrom(one, other) || mayBeCutFrom(other, one)) return true;
  return (
    Math.min(first.length, second.length) >= LETTERS_TO_FORGIVE_A_SLIP &&
    Math.abs(first.length - second.length) <= 1 &&
    editDistance(first, second) === 1
  );
}
