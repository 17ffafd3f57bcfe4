import { z } from 'zod';
import { invalid } from '@/lib/core/errors';
import { centsSchema, dateSchema, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';
import { AchPeriod } from '@/lib/db/generated/enums';
import type { RuleContent } from './rule-content';
import { SEC_CODE_LABELS } from './vocabulary';

const COMPANY_ID = `Enter the company ID as its entries show it: up to ${LIMITS.companyIdCharacters} letters, digits or signs.`;

/** A blank one is refused, since to read it as "any" would open the account to everyone. */
export const companyIdSchema = z
  .string(COMPANY_ID)
  .trim()
  .max(LIMITS.companyIdCharacters, COMPANY_ID)
  .regex(/^[ -~]+$/, COMPANY_ID)
  .toUpperCase();

const SEC_CODE = `Give one of: ${Object.keys(SEC_CODE_LABELS).join(', ')}.`;
const COUNT = `Enter a whole number from 1 to ${formatCount(LIMITS.ruleCount)}.`;

export const maximumSchema = centsSchema.min(1, 'Enter an amount above zero.');

/** What can be set on a new rule, and changed later. Null stands for any, or for no limit. */
export const ruleFieldsSchema = z.strictObject({
  companyId: companyIdSchema.nullish().describe('Without it, the rule covers every originator.'),
  companyName: textSchema(LIMITS.nameCharacters).nullish().describe('For people. It is never compared.'),
  secCode: z
    .string(SEC_CODE)
    .trim()
    .toUpperCase()
    .refine((code) => Object.hasOwn(SEC_CODE_LABELS, code), SEC_CODE)
    .nullish(),
  maxAmountCents: maximumSchema
    .nullish()
    .describe('An allow covers entries up to it. A block stops only those above it.'),
  maxCount: z.int(COUNT).min(1, COUNT).max(LIMITS.ruleCount, COUNT).nullish(),
  countPeriod: z.enum(AchPeriod, 'Choose day, week, month or year.').nullish(),
  startDate: dateSchema.nullish(),
  endDate: dateSchema.nullish(),
  notes: textSchema(LIMITS.notesCharacters).nullish(),
});
export type RuleFields = z.infer<typeof ruleFieldsSchema>;

/** Lays the fields that were given over a rule, and refuses a result whose parts disagree. */
export function withFields(rule: RuleContent, fields: RuleFields): RuleContent {
  const given = Object.entries<unknown>(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]): [string, unknown] => [name, value === '' ? null : value]);
  const result: RuleContent = { ...rule, ...Object.fromEntries(given) };

  if (result.companyName !== null && result.companyId === null) {
    throw invalid('companyId', 'Entries are matched by company ID, never by name. Enter the ID as well.');
  }
  if (result.maxCount !== null && result.countPeriod === null) {
    throw invalid('countPeriod', 'Choose the period that the count is for: day, week, month or year.');
  }
  if (result.maxCount === null && fields.countPeriod) {
    throw invalid('maxCount', `Enter how many entries a ${fields.countPeriod}.`);
  }
  if (result.startDate !== null && result.endDate !== null && result.endDate < result.startDate) {
    throw invalid('endDate', 'The end date cannot be before the start date.');
  }
  return { ...result, countPeriod: result.maxCount === null ? null : result.countPeriod };
}
