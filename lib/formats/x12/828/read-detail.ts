import type { CalendarDate } from '@/lib/core/dates';
import { LIMITS } from '@/lib/core/limits';
import type { Cents } from '@/lib/core/money';
import { formatCount } from '@/lib/core/text';
import type { RowType } from '@/lib/formats/issue-file/record';
import { Failure } from '@/lib/formats/values/failure';
import { parseSerial } from '@/lib/formats/values/identifiers';
import { MISSING_AMOUNT, MISSING_SERIAL } from '@/lib/formats/values/missing';
import { type ElementLog, elementName } from '../element-log';
import { elementAt } from '../segments';
import type { FileSegment } from '../split-segments';
import { readAmount, readDate } from '../values';

/** What a DAD says of one check, or of a range of them. */
export interface Detail {
  type: RowType;
  issueDate: CalendarDate | null;
  amountCents: Cents;
  firstSerial: number;
  lastSerial: number;
}

const ACTIONS = new Map<string, RowType>([
  ['1', 'issue'],
  ['IS', 'issue'],
  ['3', 'delete_issue'],
  ['73', 'void'],
  ['C', 'void'],
]);
const CHANGE = '2';
const SINGLE_PAYMENTS = ['N', 'S'];
const EXACT_AMOUNTS = ['1', 'TT', 'TP', 'DL', 'NR'];
const CEILING = 'MA';

const unsupported = (message: string): Failure => new Failure('unsupported_code', message);
const CANNOT_CHANGE = unsupported(
  'A check cannot be changed in place. Delete it with a 3, then add it with a 1.',
);
const UNKNOWN_ACTION = unsupported(
  'DAD01 must be 1 or IS to add a check, 3 to delete it, or 73 or C to void it.',
);
const NOT_SINGLE = unsupported('DAD02 must be N or S, for one check. A recurring debit needs an ACH rule.');
const NOT_EXACT = unsupported(
  'A check is matched by its exact amount, not by a maximum. Send that, with a 1 in DAD07.',
);
const READ_AS_EXACT = new Failure(
  'unknown_qualifier',
  "This qualifier is not known, so DAD08 was read as the check's exact amount.",
);
const INVALID_AMOUNT = new Failure(
  'invalid_amount',
  `An amount is whole cents, of at most ${LIMITS.amountDigits} digits.`,
);
const NEGATIVE_AMOUNT = new Failure(
  'negative_amount',
  'An amount cannot be negative, even to cancel a check. Send it with no sign: 73 in DAD01 is what voids.',
);
const ZERO_AMOUNT = new Failure(
  'zero_amount',
  'A check cannot be for nothing. Give its amount, or void it with 73 in DAD01.',
);

const badRange = (message: string): Failure => new Failure('invalid_range', message);
const RANGE_OF_ISSUES = badRange(
  'A range can be voided or deleted, but not added. Send a DAD for each check.',
);
const RANGE_WITH_AMOUNT = badRange('A range of checks has no one amount. Leave DAD07 and DAD08 empty.');
const RANGE_OUT_OF_BOUNDS = badRange(
  `A range runs upward from DAD09, and holds at most ${formatCount(LIMITS.ediRangeChecks)} checks.`,
);

/** Each narrows an authorization in a way that the register cannot hold, so ignoring one would widen it. */
const UNHONORED: readonly [positions: number[], meaning: string][] = [
  [[4], "a last day to pay, which is not kept: the account's stale-date limit applies"],
  [[5, 6], 'an ACH originator, which a check does not have'],
  [[11, 12, 13], 'who may present the check, which cannot be enforced'],
  [[14, 15], 'how a debit recurs, which a check does not'],
];

function parseAction(code: string): RowType | Failure {
  return ACTIONS.get(code) ?? (code === CHANGE ? CANNOT_CHANGE : UNKNOWN_ACTION);
}

function parseAmount(text: string): Cents | Failure {
  const cents = readAmount(text);
  if (cents === null) return INVALID_AMOUNT;
  return cents < 0 ? NEGATIVE_AMOUNT : cents;
}

function checkTerms(segment: FileSegment, log: ElementLog): void {
  if (!SINGLE_PAYMENTS.includes(elementAt(segment, 2) ?? '')) log.refuse(segment, 2, NOT_SINGLE);
  for (const [positions, meaning] of UNHONORED) {
    const position = positions.find((at) => elementAt(segment, at) !== null);
    if (position === undefined) continue;
    const message = `${elementName(segment, position)} gives ${meaning}. Leave it empty.`;
    log.refuse(segment, position, { code: 'unsupported_element', message });
  }
  const qualifier = elementAt(segment, 7);
  if (qualifier === CEILING) log.refuse(segment, 7, NOT_EXACT);
  else if (qualifier !== null && !EXACT_AMOUNTS.includes(qualifier)) log.warn(segment, 7, READ_AS_EXACT);
}

function findFault(
  { type, amountCents, firstSerial, lastSerial }: Detail,
  hasAmount: boolean,
): [position: number, failure: Failure] | null {
  if (lastSerial === firstSerial) {
    return type === 'issue' && amountCents === 0 ? [8, hasAmount ? ZERO_AMOUNT : MISSING_AMOUNT] : null;
  }
  if (type === 'issue') return [10, RANGE_OF_ISSUES];
  if (lastSerial < firstSerial || lastSerial - firstSerial >= LIMITS.ediRangeChecks) {
    return [10, RANGE_OUT_OF_BOUNDS];
  }
  return amountCents > 0 ? [8, RANGE_WITH_AMOUNT] : null;
}

/** Null when it does not say which checks, or what to do with them. Every fault is logged. */
export function readDetail(segment: FileSegment, log: ElementLog): Detail | null {
  const type = log.read(segment, 1, parseAction);
  checkTerms(segment, log);
  const cents = log.read(segment, 8, parseAmount);
  const [first, last] = [log.read(segment, 9, parseSerial), log.read(segment, 10, parseSerial)];
  if (first === null) log.refuse(segment, 9, MISSING_SERIAL);
  if (!type || !first || last === undefined || cents === undefined) return null;

  const detail = {
    type,
    issueDate: readDate(elementAt(segment, 3) ?? ''),
    amountCents: cents ?? 0,
    firstSerial: Number(first),
    lastSerial: Number(last ?? first),
  };
  const fault = findFault(detail, cents !== null);
  if (fault) log.refuse(segment, ...fault);
  return fault ? null : detail;
}
