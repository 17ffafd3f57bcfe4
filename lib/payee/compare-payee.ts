import type { PayeeResult } from '@/lib/db/generated/enums';

const CHARACTERS_COMPARED = 120;

const CARE_OF_LINE = /^\s*(ATTN|ATT\s*:|ATTENTION|C\/O|(IN\s+)?CARE\s+OF)(?![A-Z])/;

const STREET_WORDS =
  'ST|STREET|AVE|AVENUE|RD|ROAD|BLVD|BOULEVARD|DR|DRIVE|LN|LANE|WAY|CT|COURT|PL|PLACE|PLAZA|PKWY|PARKWAY|HWY|HIGHWAY|CIR|CIRCLE|TER|TERRACE|TRL|TRAIL|SQ|SQUARE';
const UNIT = String.raw`(SUITE|STE|APT|UNIT|FLOOR|FL|ROOM|RM|#)[ .#]*[A-Z]?-?\d+[A-Z]?`;
const STREET = String.raw`\d+[A-Z]? [A-Z0-9 .'-]+ (${STREET_WORDS})\.?( [NSEW]{1,2})?(,? ${UNIT})?`;
const BOX = String.raw`P\.? ?O\.? BOX \d+`;
const CITY = String.raw`[A-Z .'-]+,? [A-Z]{2},? \d{5}(-\d{4})?`;

/** It must be the whole line, so that a name added beside an address is still compared. */
const ADDRESS_LINE = new RegExp(`^((${STREET}|${BOX})(,? ${CITY})?|${CITY}|${UNIT})$`);

/** "OR MARK ROE NY 10001" has the shape of a city line, but it adds a payee. Oregon does not. */
const JOINS_A_NAME = /\b(OR|AND)\b(?!,? \d{5})/;

/** Unicode has no way to take the stroke off these. */
const STROKED_LETTERS: Record<string, string> = { Ø: 'O', Ł: 'L', Đ: 'D' };

function linesOf(payee: string): string[] {
  return payee
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toUpperCase()
    .replace(/[ØŁĐ]/g, (letter) => STROKED_LETTERS[letter] ?? letter)
    .split(/[|\r\n]+/)
    .map((line) => line.replace(/[\s*]+/g, ' ').trim())
    .filter((line) => line !== '');
}

/** A company may be named like an address, or like a care-of line, but only on the first line. */
function nameLines(lines: readonly string[]): string[] {
  const isAddress = (line: string): boolean => ADDRESS_LINE.test(line) && !JOINS_A_NAME.test(line);
  const named = lines.filter((line, index) => !CARE_OF_LINE.test(line) && (index === 0 || !isAddress(line)));
  return named.length > 0 ? named : lines.slice(0, 1);
}

function lettersOf(name: string): string {
  return name.replaceAll('&', 'AND').replace(/[^\p{L}\p{N}]/gu, '');
}

export interface IssuedPayee {
  text: string;
  /** The width of the field that the payee filled, when its file may have cut it short. */
  cutAt: number | null;
}

/** Null when there is a payee to compare but none was issued. */
export function comparePayee(issued: IssuedPayee | null, presented: string): PayeeResult | null {
  const read = lettersOf(nameLines(linesOf(presented)).join('|'));
  if (read === '') return 'unreadable';
  if (issued === null) return null;

  const lines = linesOf(issued.text);
  const named = nameLines(lines);
  const name = named.join('|');
  const expected = lettersOf(name.slice(0, CHARACTERS_COMPARED));
  // Where filler or an address fills the field, the name is whole, and whatever follows it was added.
  const nameFillsField = issued.cutAt !== null && named.at(-1) === lines.at(-1) && !issued.text.endsWith('*');
  const mayBeCut = expected !== '' && (nameFillsField || name.length >= CHARACTERS_COMPARED);
  return (mayBeCut ? read.startsWith(expected) : read === expected) ? 'match' : 'mismatch';
}
