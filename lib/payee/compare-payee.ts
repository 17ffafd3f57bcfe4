import type { PayeeResult } from '@/lib/db/generated/enums';

const CHARACTERS_COMPARED = 120;

const CARE_OF_LINE = /^\s*(ATTN|ATT\s*:|ATTENTION|C\/O|(IN\s+)?CARE\s+OF)(?![A-Z])/;

const STREET_WORDS =
  'ST|STREET|AVE|AVENUE|RD|ROAD|BLVD|BOULEVARD|DR|DRIVE|LN|LANE|WAY|CT|COURT|PL|PLACE|PLAZA|PKWY|PARKWAY|HWY|HIGHWAY|CIR|CIRCLE|TER|TERRACE|TRL|TRAIL|SQ|SQUARE';
const UNIT = String.raw`(SUITE|STE|APT|UNIT|FLOOR|FL|ROOM|RM|#)[ .#]*[A-Z]?-?\d+[A-Z]?`;

/** Each must be the whole line, so that a name added beside an address is still compared. */
const ADDRESS_LINES = [
  String.raw`\d+[A-Z]? [A-Z0-9 .'-]+ (${STREET_WORDS})\.?( [NSEW]{1,2})?(,? ${UNIT})?`,
  String.raw`P\.? ?O\.? BOX \d+`,
  String.raw`[A-Z .'-]+,? [A-Z]{2},? \d{5}(-\d{4})?`,
  UNIT,
].map((pattern) => new RegExp(`^${pattern}$`));

/** "OR MARK ROE NY 10001" has the shape of a city line, but it adds a payee. */
const JOINS_A_NAME = /(^|\s)(OR|AND|&)\s(?!\d{5})/;

function isAddress(line: string): boolean {
  return ADDRESS_LINES.some((pattern) => pattern.test(line)) && !JOINS_A_NAME.test(line);
}

/** The letters and digits of the name, without its address. The first line is always part of the name. */
function nameOf(payee: string): string {
  const lines = payee
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toUpperCase()
    .split(/[|\r\n]+/)
    .map((line) => line.replace(/[\s*]+/g, ' ').trim())
    .filter((line) => line !== '');
  const named = lines.filter((line, index) => index === 0 || !(CARE_OF_LINE.test(line) || isAddress(line)));
  return named
    .join('')
    .replaceAll('&', 'AND')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export interface IssuedPayee {
  text: string;
  /** The width of the field that the payee filled, when its file may have cut it short. */
  cutAt: number | null;
}

/** Null when there is a payee to compare but none was issued. */
export function comparePayee(issued: IssuedPayee | null, presented: string): PayeeResult | null {
  const read = nameOf(presented);
  if (read === '') return 'unreadable';
  if (issued === null) return null;

  const expected = nameOf(issued.text.slice(0, CHARACTERS_COMPARED));
  const mayBeCut = issued.cutAt !== null || issued.text.length >= CHARACTERS_COMPARED;
  return read === expected || (mayBeCut && expected !== '' && read.startsWith(expected))
    ? 'match'
    : 'mismatch';
}
