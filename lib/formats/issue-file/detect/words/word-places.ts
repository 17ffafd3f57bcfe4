import { isDigit, shareOf, sumOf } from '@/lib/formats/issue-file/detect/table/shapes';
import type { Place } from '@/lib/formats/issue-file/detect/table/table';
import { isKnownCode } from './code-meanings';

const LONGEST_CODE = 3;
const LONGEST_CODE_WORD = 6;

export interface WordPlaces {
  places: Place[];
  /** A code that was parted from the name after it with nothing but its letter to show for it. */
  guessedCode: Place | null;
}

/** A number that ends in the same place in every row is a field, with or without a space after it. */
function followsNumber(texts: readonly string[], position: number): boolean {
  const around = texts.map((text) => text.slice(position - 2, position + 1));
  const isGlued = around.every((text) => /^\d\d[\p{Lu} ]?$/u.test(text));
  const isSpaced = around.every((text) => /^[\d ] /.test(text));
  return (isGlued || isSpaced) && around.filter((text) => isDigit(text[0])).length > 1;
}

/** Text is left-aligned, so a field starts where more rows open after a gap than run on through. */
function startsField(texts: readonly string[], position: number): boolean {
  const filled = texts.filter((text) => (text[position] ?? ' ') !== ' ');
  if (filled.length === 0) return false;
  const before = filled.map((text) => text.slice(Math.max(0, position - 3), position).padStart(3));
  const opening = sumOf(before, (text) => (text === '   ' ? 1 : text.endsWith('  ') ? 0.5 : 0));
  const runningOn = before.filter((text) => !text.endsWith('  ')).length;
  return (opening >= 1 && opening >= runningOn) || followsNumber(texts, position);
}

/** The width of a code at the start of these texts, with no gap or a single space after it. */
function findLeadingCode(texts: readonly string[]): { width: number; isSure: boolean } | null {
  const longest = Math.max(...texts.map((text) => text.trimEnd().length));
  if (texts.every((text) => isKnownCode(text.trim()))) return null;
  const number = /^\d+/.exec(texts[0] ?? '')?.[0] ?? '';
  const shared = Array.from(number).findIndex((digit, index) => texts.some((text) => text[index] !== digit));
  const constant = shared < 0 ? number.length : shared;
  const isBeforeNames =
    shareOf(texts, (text) => /^ ?\p{L}/u.test(text.slice(constant))) > 0.5 && new Set(texts).size > 2;
  if (constant > 0 && isBeforeNames) return { width: constant, isSure: true };
  for (let width = Math.min(LONGEST_CODE_WORD, longest - 1); width >= 1; width--) {
    const codes = texts.map((text) => text.slice(0, width).trim());
    const rests = texts.map((text) => text.slice(width)).filter((text) => text.trim() !== '');
    if (!codes.every(isKnownCode) || new Set(codes).size > 4 || !codes.some((code) => code.length === width))
      continue;
    if (rests.every((text) => text.startsWith(' ')) || longest <= LONGEST_CODE)
      return { width, isSure: true };
    if (rests.some((text) => /^\p{Ll}/u.test(text))) continue;
    if (shareOf(rests, (text) => /^\p{Lu}\p{Ll}/u.test(text)) >= 0.5) return { width, isSure: true };
    const isUsual = codes.every((code) => /^(?:[IRO]A?|VA?|[CNY]|IS|CN|ISSUED?|VOID|)$/.test(code));
    const [codeCount, nameCount] = [new Set(codes).size, new Set(rests).size];
    // A few names in alphabetical order may share an initial, but many do not alternate with a V.
    const isSure = nameCount > 4 && codeCount === 2 && !codes.includes('C');
    if (isUsual && codeCount <= 2 && nameCount > 2) return { width, isSure };
  }
  return null;
}

/** Divides a run of positions that holds no figure of the check into its codes and its text fields. */
export function findWordPlaces(lines: readonly string[], range: Place): WordPlaces {
  const texts = lines.map((line) => line.slice(range.from, range.to));
  const positions = Array.from({ length: range.to - range.from }, (_, position) => position);
  const starts = positions.filter((position) => startsField(texts, position));
  const found: WordPlaces = { places: [], guessedCode: null };
  const add = (from: number, to: number): void => {
    const values = lines.map((line) => line.slice(from, to));
    const indent = Math.min(...values.map((text) => (text.trim() === '' ? Infinity : text.search(/\S/))));
    if (indent === Infinity) return;
    if (indent > 0) {
      add(from + indent, to);
      return;
    }
    const code = findLeadingCode(values);
    const longest = Math.max(...values.map((text) => text.trimEnd().length));
    const isCode = longest <= LONGEST_CODE || values.every((text) => isKnownCode(text.trim()));
    const place = { from, to: code ? from + code.width : isCode ? from + longest : to };
    found.places.push(place);
    if (code?.isSure === false) found.guessedCode = place;
    if (code) add(place.to, to);
  };
  for (const [index, start] of starts.entries())
    add(range.from + start, range.from + (starts[index + 1] ?? positions.length));
  return found;
}
