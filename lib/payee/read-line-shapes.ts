import { type LineShape, shapeOf, STREET_WORDS, UNIT_WORDS } from './address-lines';
import { editDistance } from './edit-distance';
import { capitalsOf, UNREAD_INK } from './payee-text';

/** OR comes first, so that "0R" joins a name and is not taken for a drive. */
const ADDRESS_WORDS = `OR|PO|BOX|ATTN|ATTENTION|CARE|OF|${STREET_WORDS}|${UNIT_WORDS}`.split('|');

/** Wider than what a name is forgiven: these only ever restore the fixed words of an address. */
const CONFUSED = ['O0DQ', 'I1LT', 'S5', 'B8', 'NMH', 'VUY'];

/** What OCR makes of digits, above all in the OCR-A face. */
const NUMBER_LIKE = /^[\dOQDILJZYHUSGBKTEA]+$/;

const blurred = (word: string): string =>
  Array.from(word, (letter) => CONFUSED.find((group) => group.includes(letter))?.[0] ?? letter).join('');

const digitsIn = (word: string): number => word.replace(/\D/g, '').length;

function mendWord(word: string): string {
  if (ADDRESS_WORDS.includes(word) || digitsIn(word) === word.length) return word;
  const isLike = (known: string): boolean =>
    // Two letters and a slip could be anyone's initials.
    (known.length > 2 || digitsIn(word) > 0) &&
    editDistance(blurred(word), blurred(known)) <= Math.floor(known.length / 7);
  return ADDRESS_WORDS.find(isLike) ?? word;
}

function mendNumber(word: string): string {
  const isOrdinal = /^\d+(ST|ND|RD|TH)$/.test(word);
  const isNumber =
    !isOrdinal && digitsIn(word) > 0 && (NUMBER_LIKE.test(word) || 2 * digitsIn(word) > word.length);
  return isNumber ? '0'.repeat(word.length) : word;
}

/** The line as it would be if it were an address with OCR's slips. Only its shape is used, never its digits. */
function mendAddress(line: string): string {
  return capitalsOf(line)
    .replaceAll('&', '8')
    .replace(/^\W*C ?[/I17] ?[O0DQ]\b/, 'C/O')
    .replace(/(?<!^ATT ?):|[^A-Z\d/#:]/g, ' ')
    .trim()
    .split(/ +/)
    .map((word) => mendNumber(mendWord(word)))
    .join(' ')
    .replace(/^(P ?[O0DQ] ?B[O0DQ]X ?\w{1,6}|(\w ?){0,2}BOX 0+)$/, 'PO BOX 0')
    .replace(new RegExp(`\\b(${UNIT_WORDS}) \\w{1,2}$`), '$1 0')
    .replace(/ (?!OR)\w\w ?0{4,6}( ?\w?0{3,5})?$/, ' XX 00000')
    .replace(/ OR ?0{4,6}( ?0{3,5})?$/, ' OR 00000');
}

/** The shapes of lines that OCR read. A line with ink that was not read may hide a name. */
export function readShapesOf(lines: readonly string[]): LineShape[] {
  return lines.map((line) => {
    if (line.includes(UNREAD_INK)) return 'name';
    const [plain, mended] = [shapeOf(line), shapeOf(mendAddress(line))];
    return mended === 'name' ? plain : mended;
  });
}
