import type { CalendarDate } from '@/lib/core/dates';
import type { StatementHeading } from '@/lib/formats/presented/item';
import type { FieldCursor } from './field-cursor';
import { GROUP_HEADER } from './records';
import { BadField, readAsOfDate, readAsOfTime } from './values';

export const DOLLARS = 'USD';

const STATUSES = new Map([
  ['', 'update'],
  ['1', 'update'],
  ['2', 'deletion'],
  ['3', 'correction'],
  ['4', 'test'],
] as const);

const MODIFIERS = new Map([
  ['', { isPriorDay: true, isFinal: true }],
  ['1', { isPriorDay: true, isFinal: false }],
  ['2', { isPriorDay: true, isFinal: true }],
  ['3', { isPriorDay: false, isFinal: false }],
  ['4', { isPriorDay: false, isFinal: true }],
] as const);

export interface Group extends Pick<
  StatementHeading,
  'asOfDate' | 'asOfTime' | 'isFinal' | 'isPriorDay' | 'currency'
> {
  status: 'update' | 'deletion' | 'correction' | 'test';
}

function lookUp<Meaning>(meanings: ReadonlyMap<string, Meaning>, field: string, code: string): Meaning {
  const meaning = meanings.get(code);
  if (meaning === undefined) throw new BadField('invalid_code', field, code, 'This must be 1, 2, 3 or 4.');
  return meaning;
}

export function readCurrency(text: string, otherwise: string): string {
  if (/^([A-Z]{3})?$/i.test(text)) return text.toUpperCase() || otherwise;
  throw new BadField('invalid_code', 'currencyCode', text, 'A currency code is three letters, like USD.');
}

export function readGroupHeader(cursor: FieldCursor, today: CalendarDate): Group {
  const header = cursor.read(GROUP_HEADER.fields);
  return {
    status: lookUp(STATUSES, 'groupStatus', header.groupStatus),
    asOfDate: readAsOfDate(header.asOfDate, today),
    asOfTime: readAsOfTime(header.asOfTime),
    currency: readCurrency(header.currencyCode, DOLLARS),
    ...lookUp<Pick<Group, 'isPriorDay' | 'isFinal'>>(MODIFIERS, 'asOfDateModifier', header.asOfDateModifier),
  };
}

/** Whether the group says what happened on its accounts. */
export function isReport({ status }: Group): boolean {
  return status === 'update' || status === 'correction';
}

/** What the operator must know of a group that is not an ordinary report. */
export function describeStatus({ status }: Group): string | null {
  return {
    update: null,
    test: 'This group is a test. Nothing in it was taken.',
    deletion:
      'This group withdraws an earlier report. Nothing in it was taken: back out the earlier file, if it was loaded.',
    correction:
      'This group replaces an earlier report. A check whose amount or number it changes will show twice, unless the earlier file is backed out.',
  }[status];
}
