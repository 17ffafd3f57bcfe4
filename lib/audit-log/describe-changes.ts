import { z } from 'zod';
import { formatDate, isCalendarDate } from '@/lib/core/dates';
import { formatDollars } from '@/lib/core/money';
import { formatCount } from '@/lib/core/text';
import { clockTimeIn, dateIn } from '@/lib/core/time-zone';
import { labelOfChoice, labelOfField } from './field-labels';
import { isUuid, uuidsIn } from './redact';

export const fieldChangeSchema = z.object({
  label: z.string(),
  before: z.string().nullable(),
  after: z.string().nullable(),
});
export type FieldChange = z.infer<typeof fieldChangeSchema>;

export interface Wording {
  timeZone: string;
  /** What to call the records that values refer to. An ID without a name is left out. */
  names: ReadonlyMap<string, string>;
}

/** Of use to a program alone, or already in the entry's sentence. */
const UNSHOWN = new Set([
  'id',
  'checkId',
  'subjectId',
  'wasIssued',
  'payeeCutAt',
  'author',
  'refusalCode',
  'sha256',
]);
/** Someone's own words, which are shown as typed even when they look like one of ours. */
const TYPED = /(name|payee|notes?|^reason|address|email|label|text|contains|originator|mapping|header)$/i;
const CHOICE = /^[a-z]+(_[a-z]+)*$/;

function isNested(value: unknown): value is object {
  if (Array.isArray(value)) return value.some((member) => typeof member === 'object' && member !== null);
  return typeof value === 'object' && value !== null;
}

function describeText(field: string, text: string, { timeZone, names }: Wording): string | null {
  if (TYPED.test(field)) return text;
  if (isUuid(text)) return names.get(text) ?? null;
  if (field === 'request') return uuidsIn(text).reduce((path, id) => path.replace(id, '…'), text);
  if (isCalendarDate(text)) return formatDate(text);
  if (!z.iso.datetime().safeParse(text).success) return CHOICE.test(text) ? labelOfChoice(field, text) : text;
  const instant = new Date(text);
  return `${formatDate(dateIn(timeZone, instant))}, ${clockTimeIn(timeZone, instant)}`;
}

function describeValue(field: string, value: unknown, wording: Wording): string | null {
  if (typeof value === 'string') return describeText(field, value, wording);
  if (typeof value === 'boolean') return value ? 'Yes' : 'No';
  if (typeof value === 'number') return field.includes('Cents') ? formatDollars(value) : formatCount(value);
  if (!Array.isArray(value)) return null;
  return value.flatMap((member) => describeValue(field, member, wording) ?? []).join(', ') || null;
}

/** Postgres keeps a JSON object's keys shortest first, which would put the end of a range before its start. */
function placeOf(field: string): number {
  if (/^(to|end[A-Z].*)$|To$/.test(field)) return 2;
  return /^(from|start[A-Z].*)$|From$/.test(field) ? 1 : 0;
}

/** Each value under its label: "Layout › Fields › Amount". */
function flatten(values: object, wording: Wording, within: string[] = []): [string, string | null][] {
  const fields = Object.entries(values).toSorted(([a], [b]) => placeOf(a) - placeOf(b));
  return fields.flatMap(([field, value]: [string, unknown]) => {
    if (UNSHOWN.has(field)) return [];
    const label = Array.isArray(values) ? String(Number(field) + 1) : labelOfField(field);
    const path = [...within, isUuid(field) ? (wording.names.get(field) ?? 'Account') : label];
    if (isNested(value)) return flatten(value, wording, path);
    return [[path.join(' › '), describeValue(field, value, wording)]];
  });
}

/** The fields that differ. One that `after` does not mention has not changed. */
export function describeChanges(before: unknown, after: unknown, wording: Wording): FieldChange[] {
  const mentioned = Object.entries(isNested(before) ? before : {}).filter(
    ([field]) => !isNested(after) || field in after,
  );
  const was = new Map(flatten(Object.fromEntries(mentioned), wording));
  const now = new Map(flatten(isNested(after) ? after : {}, wording));
  return [...new Set([...now.keys(), ...was.keys()])]
    .map((label) => ({ label, before: was.get(label) ?? null, after: now.get(label) ?? null }))
    .filter((change) => change.before !== change.after);
}
