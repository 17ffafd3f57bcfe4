import { isDigit, shareOf } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Place, Slot, Table } from '@/lib/formats/issue-file/detect/table/table';
import type { Row } from '@/lib/formats/table/row';
import { fitAmounts } from './amount-fit';
import { fitAccounts, fitSerials } from './identifier-fit';
import {
  type Evidence,
  fileDateBits,
  type Fits,
  fitsMost,
  NO_FITS,
  type Piece,
  type Role,
  ROLES,
  unusedBits,
} from './piece';

const WIDEST_FIGURE = 20;
const MOST_POSITIONS = 300;
const PUNCTUATION = /[.,$/()+-]/;
const NAMED_MONTH = /\d\d([ /-]?)(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)\1\d\d/i;
const AMOUNT = /^(?:[-+$(]*\d+[-)]?|[-+$( ]*[\d,.]*[.,]\d\d[-)]?)$/;
const DATE = /^(?:\d{6}|\d{8}|\d{1,4}([/.-])\d\d?\1(?:\d\d|\d{4})|\d\d\W?[a-z]{3}\W?(?:\d\d|\d{4}))$/i;

/** How usual each width is in banks' layouts. Ten is by far the commonest. */
const WIDTH_BITS: Record<Role, Partial<Record<number, number>>> = {
  account: { 8: 4, 9: 3, 10: 1.5, 11: 4, 12: 3, 13: 3.5, 14: 4.5, 15: 3, 16: 4.5, 17: 4.5, 20: 4.5 },
  serial: { 4: 5, 5: 5, 6: 3, 7: 4, 8: 3, 9: 4.5, 10: 0.7, 11: 5, 12: 4.5, 15: 5 },
  amount: { 8: 4.5, 9: 4, 10: 1.3, 11: 2.7, 12: 2.3, 13: 4, 14: 5, 15: 4.5 },
  issueDate: { 6: 0, 8: 0, 9: 0, 10: 0, 11: 0 },
};
const ODD_WIDTH_BITS = 7;
const SPACED_WIDTH_BITS = 2;

/** The runs of positions that hold figures. Where fields have no gaps, one run holds several. */
function findRegions(table: Table, rows: readonly Row[]): Place[] {
  const lines = rows.map(({ cells }) => cells[0] ?? '');
  const month =
    shareOf(lines, (line) => NAMED_MONTH.test(line)) > 0.5 ? NAMED_MONTH.exec(lines[0] ?? '') : null;
  const regions: Place[] = [];
  let positionCount = 0;
  for (let position = 0; position < table.widthOf(rows) && positionCount < MOST_POSITIONS; position++) {
    const characters = lines.map((line) => line[position] ?? ' ').filter((character) => character !== ' ');
    const figures = characters.filter((character) => isDigit(character) || PUNCTUATION.test(character));
    const isMonth = month !== null && position >= month.index && position < month.index + month[0].length;
    if (!isMonth && figures.length <= 0.75 * characters.length) continue;
    positionCount++;
    const last = regions.at(-1);
    if (last?.to === position) last.to++;
    else regions.push({ from: position, to: position + 1 });
  }
  return regions;
}

function fitsOf({ values }: Slot, { dates, knownAccounts }: Evidence): Fits {
  if (!values.some((text) => /[1-9]/.test(text))) return NO_FITS;
  // A spelling that the reader would forgive in a column is, here, a sign of a boundary in the wrong place.
  const spelled = (pattern: RegExp): string[] | null => {
    const strict = values.map((text) =>
      /^0*$/.test(text) || pattern.test(text) ? text : '?'.repeat(text.length),
    );
    return shareOf(strict, (text) => text.startsWith('?')) < 0.5 ? strict : null;
  };
  const [digits, accounts, amounts, days] = [/^\d+$/, /^\d[\d-]*\d$/, AMOUNT, DATE].map(spelled);
  return {
    account: accounts ? fitAccounts(accounts, knownAccounts) : null,
    serial: digits ? fitSerials(digits) : null,
    amount: amounts ? fitAmounts(amounts, 'fixed') : null,
    issueDate: days ? dates.fit(days) : null,
  };
}

function piecesOf(slot: Slot, region: Place, lines: readonly string[], evidence: Evidence): Piece[] {
  const fits = fitsOf(slot, evidence);
  const isSpaced = (position: number): boolean => lines.every((line) => line[position] === ' ');
  const isZeroFilled = slot.values.some((text) => text.startsWith('0'));
  const hasHiddenWidth = isSpaced(slot.from - 1) && !isZeroFilled;
  const isAlone = slot.from === region.from && slot.to === region.to;
  // Amounts differ in length, and so need padding. Bare digits of one length are some other number.
  const isUnpadded =
    !isZeroFilled && slot.values.every((text) => /^\d+$/.test(text) && text.length === slot.to - slot.from);
  // Digits in the midst of words, as in INV1001, are part of the words.
  const isInWord =
    shareOf(lines, (line) => /\p{L}{3}$/u.test(line.slice(Math.max(0, slot.from - 3), slot.from))) > 0.8;
  const pieces = ROLES.flatMap((role): Piece[] => {
    const fit = fits[role];
    if (!fit || !fitsMost(fit)) return [];
    const usual = WIDTH_BITS[role][slot.to - slot.from] ?? ODD_WIDTH_BITS;
    const widthBits = hasHiddenWidth || isAlone ? Math.min(usual, SPACED_WIDTH_BITS) : usual;
    const oddityBits =
      (isInWord ? 4 : 0) + (role === 'amount' && isUnpadded ? 6 : 0) + fileDateBits(role, slot.values);
    return [{ slot, role, fits, bits: fit.bits + widthBits + oddityBits + slot.from / 1000 }];
  });
  // Zeros fill from the left, so one or two at the end of a run belong to the figure before them.
  const isTail = fits === NO_FITS && slot.to === region.to && !isAlone && slot.to - slot.from <= 2;
  return [{ slot, role: null, bits: unusedBits(slot.values, fits) + (isTail ? 2 : 0), fits }, ...pieces];
}

/** Every way to read each run of positions that could be a field. */
export function spanPieces(table: Table, rows: readonly Row[], evidence: Evidence): Piece[] {
  const lines = rows.map(({ cells }) => cells[0] ?? '');
  const pieces: Piece[] = [];
  for (const region of findRegions(table, rows)) {
    for (let from = region.from; from < region.to; from++) {
      for (let to = from + 1; to <= Math.min(region.to, from + WIDEST_FIGURE); to++) {
        pieces.push(...piecesOf(table.slot({ from, to }, rows), region, lines, evidence));
      }
    }
  }
  return pieces;
}
