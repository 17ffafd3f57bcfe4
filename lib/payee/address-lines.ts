import { capitalsOf } from './payee-text';

export const STREET_WORDS =
  'ST|STREET|AVE|AVENUE|RD|ROAD|BLVD|BOULEVARD|DR|DRIVE|LN|LANE|WAY|CT|COURT|PL|PLACE|PLAZA|PKWY|PARKWAY|HWY|HIGHWAY|CIR|CIRCLE|TER|TERRACE|TRL|TRAIL|SQ|SQUARE';
export const UNIT_WORDS = 'SUITE|STE|APT|UNIT|FLOOR|FL|ROOM|RM';
const UNIT = String.raw`(${UNIT_WORDS}|#)[ .#]*[A-Z]?-?\d+[A-Z]?`;
const STREET = String.raw`\d+[A-Z]? [A-Z0-9 .'-]+ (${STREET_WORDS})\.?( [NSEW]{1,2})?(,? ${UNIT})?`;
const BOX = String.raw`P\.? ?O\.? BOX \d+`;
const CITY = String.raw`[A-Z .'-]+,? [A-Z]{2},? \d{5}(-\d{4})?`;

/** Each must be the whole line, so that a name added beside an address is still compared. */
const SHAPES = [
  ['careOf', /^(ATTN|ATT\s*:|ATTENTION|C\/O|(IN\s+)?CARE\s+OF)(?![A-Z])/],
  ['street', new RegExp(`^(${STREET}|${BOX})$`)],
  ['wholeAddress', new RegExp(`^(${STREET}|${BOX}),? ${CITY}$`)],
  ['unit', new RegExp(`^${UNIT}$`)],
  ['city', new RegExp(`^${CITY}$`)],
  [
    'numbered',
    new RegExp(String.raw`^\d+[A-Z]?( (?!(${STREET_WORDS})\.? [A-Z]{2})[A-Z\d.'-]+){1,2}(,? ${UNIT})?$`),
  ],
] as const;

/** "OR MARK ROE NY 10001" has the shape of a city line, but it adds a payee. Oregon does not. */
const JOINS_A_NAME = /\b(OR|AND)\b(?!,? \d{5})/;

/** A known city is one that the client wrote in the issue, so it needs no street. */
export type LineShape = (typeof SHAPES)[number][0] | 'knownCity' | 'name';

export function shapeOf(line: string): LineShape {
  const capitals = capitalsOf(line);
  const shape = SHAPES.find(([, pattern]) => pattern.test(capitals))?.[0] ?? 'name';
  return shape !== 'careOf' && JOINS_A_NAME.test(capitals) ? 'name' : shape;
}

/**
 * Says which lines name the payee. A company may be named like an address, or like a care-of line, but only
 * on the first line. "MARK ROE NY 10001" is a city only after a street or box, and "12 BROADWAY" is a street
 * only before a city.
 */
export function findNames(shapes: readonly LineShape[]): boolean[] {
  const isMain = (shape: LineShape): boolean => shape !== 'unit' && shape !== 'careOf';
  const names = shapes.map((shape, index) => {
    if (shape === 'careOf') return false;
    if (index === 0 || shape === 'name') return true;
    const before = shapes.slice(1, index).findLast(isMain);
    const after = shapes.slice(index + 1).find(isMain);
    if (shape === 'city') return before !== 'street' && before !== 'numbered';
    return shape === 'numbered' && after !== 'city' && after !== 'knownCity';
  });
  return names.includes(true) ? names : shapes.map((_, index) => index === 0);
}
