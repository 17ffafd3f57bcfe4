export type Mark = '.' | ',';

/** A written number taken apart. Nothing here is yet dollars or cents. */
export interface Numeral {
  isNegative: boolean;
  hasCurrency: boolean;
  isGrouped: boolean;
  whole: string;
  fraction: string | null;
  /** The decimal mark that it has, or that its thousands separator implies. */
  mark: Mark | null;
}

type Magnitude = Pick<Numeral, 'isGrouped' | 'whole' | 'fraction' | 'mark'>;

const LONGEST_CHARACTERS = 64;
const CURRENCY = /US\$|USD|\$/i;
/** Before the figure, after it as ledgers print, or brackets as accountants do. */
const SIGNED = /^(?:[-−]\s*(.+)|(.+?)\s*[-−]|\(\s*(.+?)\s*\))$/;

const SPELLINGS: Record<Mark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}([,\s'’])\d{3}(?:\2\d{3})*)(?:\.(\d*))?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.\s'’])\d{3}(?:\2\d{3})*)(?:,(\d+))?$/,
};

function readWith(mark: Mark, figure: string): Magnitude | null {
  const [, whole, separator, fraction = null] = SPELLINGS[mark].exec(figure) ?? [];
  if (whole === undefined || !/\d/.test(figure)) return null;
  const showsMark = fraction !== null || separator === '.' || separator === ',';
  const isGrouped = separator !== undefined;
  return { isGrouped, whole: whole.replace(/\D/g, ''), fraction, mark: showsMark ? mark : null };
}

/** Only `1,250` and `1.250` read both ways. The first is everyday American; the second is nobody's money. */
function readMagnitude(figure: string, knownMark: Mark | null): Magnitude | 'ambiguous' | null {
  const withPoint = readWith('.', figure);
  if (withPoint?.mark === null) return withPoint;
  const withComma = readWith(',', figure);
  if (!withPoint || !withComma) return withPoint ?? withComma;
  if (knownMark === null) return withPoint.isGrouped ? withPoint : 'ambiguous';
  return knownMark === '.' ? withPoint : withComma;
}

export function readNumeral(text: string, knownMark: Mark | null): Numeral | 'ambiguous' | null {
  if (text.length > LONGEST_CHARACTERS) return null;
  const hasCurrency = CURRENCY.test(text);
  // A space is left in the symbol's place, so that `1$2` does not become a number.
  const signed = hasCurrency ? text.replace(CURRENCY, '  ').trim() : text;
  const [, leading, trailing, bracketed] = SIGNED.exec(signed) ?? [];
  const negated = leading ?? trailing ?? bracketed;
  // Excel's accounting format shows zero as a dash.
  const figure = signed === '-' ? '0' : (negated ?? signed.replace(/^\+\s*/, ''));
  const magnitude = readMagnitude(figure, knownMark);
  if (magnitude === null || magnitude === 'ambiguous') return magnitude;
  const { isGrouped, whole, fraction, mark } = magnitude;
  return { isNegative: negated !== undefined, hasCurrency, isGrouped, whole, fraction, mark };
}
