import { NUMBER_WORDS } from '@/lib/formats/check-image/amount-in-words';
import { editDistance } from '../edit-distance';
import { capitalsOf, lettersOf } from '../payee-text';

const LABEL_WORDS = ['PAY', 'TO', 'THE', 'ORDER', 'OF'];

/** Every stretch of the label, since stock breaks it over lines at any word. */
const LABEL_PARTS = [
  ...LABEL_WORDS.flatMap((_, start) =>
    LABEL_WORDS.slice(start).map((_word, index) => LABEL_WORDS.slice(start, start + index + 1).join('')),
  ),
  'PAYTOORDEROF',
  'PAYABLETO',
];

const AMOUNT_WORDS = [...NUMBER_WORDS, 'DOLLARS', 'DOLLAR', 'CENTS'];
const AMOUNT_FRAME = ['PAY', 'EXACTLY', 'THE', 'SUM', 'AND', 'ONLY', 'USD'];

const CAPTION_WORDS =
  /\b(DATE|AMOUNT|CHECK|NUMBER|NO|NET|OF|THIS|US|USD|DOLLARS|CENTS|VOID|NOT|VALID|AFTER|DAYS|MONTHS|IF|CASHED|WITHIN|OVER|AUTHORIZED|SIGNATURES?|TWO|REQUIRED|PAY|EXACTLY)\b|\b(JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]*\W+(?=\d)/g;

/** The part of the label that the text spells, allowing one slip in five letters. PAYTON and BORDER are names. */
export function labelPartOf(text: string): { part: string; slips: number } | undefined {
  const letters = lettersOf(text).replaceAll('0', 'O').replace(/[1I]/g, 'T');
  return LABEL_PARTS.filter((part) => part.length > 5 || part.length === letters.length)
    .map((part) => ({ part, slips: editDistance(letters, part) }))
    .filter(({ part, slips }) => slips <= Math.floor(part.length / 5))
    .sort((one, other) => one.slips - other.slips)[0];
}

/** Small print may be read too badly to be found by, and still be no name. */
function isRestOfLabel(text: string): boolean {
  const letters = lettersOf(text);
  return LABEL_PARTS.some((part) => part.length >= 7 && editDistance(letters, part) <= part.length / 3.5);
}

function isAmountInWords(text: string): boolean {
  const capitals = capitalsOf(text);
  const words = (capitals.match(/[A-Z\d]{3,}/g) ?? []).filter(
    (word) => !/\d.*\d/.test(word) && !AMOUNT_FRAME.includes(word),
  );
  const known = words.filter((word) =>
    AMOUNT_WORDS.some((amountWord) => editDistance(word, amountWord) <= (amountWord.length + 1) / 4),
  ).length;
  const strangers = words.length - known;
  const hasFraction = /\/ ?[1IL][0OD]{2}/.test(capitals);
  const hasUnit = hasFraction || /LLARS|DOLL|CENTS|NDRED|USAND/.test(capitals);
  const signs = known + Number(hasFraction);
  return hasUnit && signs >= 2 && signs > 2 * strangers;
}

/** Whether the text is another field of the check, with no room in it for a name. */
export function isOtherField(text: string): boolean {
  const capitals = capitalsOf(text);
  if (/^\W*MEMO\b/.test(capitals) || isAmountInWords(text) || isRestOfLabel(text)) return true;
  const uncaptioned = capitals.replace(CAPTION_WORDS, '');
  const isFigure = /\$|\d[.,] ?\d\d\W*$|\d[/-]\d+[/-]\d/.test(capitals);
  const letters = uncaptioned.replace(/\S*\d\S*/g, '').replace(/[^A-Z]/g, '');
  return (isFigure || uncaptioned !== capitals) && letters.length <= 1;
}
