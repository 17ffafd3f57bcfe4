import { z } from 'zod';
import { isCalendarDate } from './dates';
import { type FieldErrors, Refusal } from './errors';
import { LIMITS } from './limits';
import { formatDollars, MAX_ITEM_CENTS } from './money';

// The values that requests are made of. Each message says what would be right.

const CONTROL_CHARACTERS = /(?![\t\n\r])\p{Cc}|\p{Cs}/u;

export function textSchema(maxCharacters: number): z.ZodString {
  return z
    .string('Enter some text.')
    .trim()
    .max(maxCharacters, `Use at most ${maxCharacters} characters.`)
    .refine((text) => !CONTROL_CHARACTERS.test(text), 'Remove the control characters from this text.');
}

export const nameSchema = textSchema(LIMITS.nameCharacters).min(1, 'Enter a name.');

/** Checked before it is lowered, which would turn the Kelvin sign into a `k`, and so into another's address. */
export const emailSchema = z
  .string('Enter an email address.')
  .trim()
  .pipe(z.email('Enter an email address, such as name@example.com.').max(254).toLowerCase());

function digitsSchema(what: string, maxDigits: number): z.ZodString {
  const message = `Enter ${what}: up to ${maxDigits} digits, and not zero.`;
  return z
    .string(message)
    .trim()
    .regex(new RegExp(`^0{0,${maxDigits}}[1-9]\\d{0,${maxDigits - 1}}$`), message);
}

export const accountNumberSchema = digitsSchema('an account number', LIMITS.accountDigits);
export const serialSchema = digitsSchema('a check number', LIMITS.serialDigits);

export const centsSchema = z
  .int('Give the amount in whole cents.')
  .min(0, 'An amount cannot be negative.')
  .max(MAX_ITEM_CENTS, `An amount is at most ${formatDollars(MAX_ITEM_CENTS)}.`);

const WHOLE_NUMBER = 'Give a whole number, in digits alone.';

/** A count or an amount in a query string. Plain coercion would read an empty value as zero. */
export const wholeNumberSchema = z.preprocess(
  (value) => (typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value),
  z.int(WHOLE_NUMBER).min(0, WHOLE_NUMBER),
);

const REAL_DATE = 'Enter a real date, as YYYY-MM-DD.';
export const dateSchema = z.string(REAL_DATE).refine(isCalendarDate, REAL_DATE).meta({ format: 'date' });

const CLOCK_TIME = 'Enter a 24-hour time, as HH:MM.';
export const clockTimeSchema = z.string(CLOCK_TIME).regex(/^([01]\d|2[0-3]):[0-5]\d$/, CLOCK_TIME);

export const idSchema = z.string('Give an ID.').min(1, 'Give an ID.');

const NO_RECORD = '00000000-0000-0000-0000-000000000000';

/** IDs are opaque to callers, so one of the wrong shape is not invalid: it finds nothing. */
export function asUuid(id: string): string {
  return z.uuid().safeParse(id).success ? id.toLowerCase() : NO_RECORD;
}

/** The same, for records that are numbered from 1. */
export function asSerialId(id: string): bigint {
  return /^\d{1,18}$/.test(id) ? BigInt(id) : 0n;
}

/** The first message for each field. */
export function fieldErrors(error: z.ZodError): FieldErrors {
  const entries = error.issues.flatMap((issue): [string, string][] =>
    issue.code === 'unrecognized_keys'
      ? issue.keys.map((key) => [[...issue.path, key].join('.'), 'There is no such input.'])
      : [[issue.path.join('.'), issue.message]],
  );
  const messages = new Map<string, string>();
  for (const [field, message] of entries) if (!messages.has(field)) messages.set(field, message);
  return Object.fromEntries(messages);
}

/** Refuses input that does not fit, naming every field at fault. */
export function parseInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const fields = fieldErrors(result.error);
  const detail = Object.entries(fields).map(([field, message]) => (field ? `${field}: ${message}` : message));
  throw new Refusal('invalid', 'invalid', detail.join(' '), fields);
}
