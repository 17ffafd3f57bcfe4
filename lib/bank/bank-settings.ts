import { z } from 'zod';
import { isCalendarDate, toUtcMidnight } from '@/lib/core/dates';
import { isRoutingNumber } from '@/lib/core/identifiers';
import { clockTimeSchema, nameSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { isTimeZone } from '@/lib/core/time-zone';
import { excerpt } from '@/lib/formats/problem-log';

const ROUTING_NUMBER = 'a nine-digit routing number with a correct check digit';
const TIME_ZONE = 'Enter a time zone by its name, such as America/Chicago.';
const COLOR = 'Enter a color as # and six hex digits, such as #23449b.';

export const routingNumberSchema = z
  .string(`Enter ${ROUTING_NUMBER}.`)
  .trim()
  .refine(isRoutingNumber, `Enter ${ROUTING_NUMBER}.`);

/** A form has one field for the whole list, so the error is the list's, and quotes the value at fault. */
function listOf(what: string, isValid: (text: string) => boolean, most: number): z.ZodArray<z.ZodString> {
  return z
    .array(z.string().trim())
    .max(most, `Give at most ${most}.`)
    .superRefine((texts, context) => {
      const wrong = texts.find((text) => !isValid(text));
      if (wrong !== undefined)
        context.addIssue({ code: 'custom', message: `“${excerpt(wrong)}” is not ${what}.` });
    });
}

export const bankSettingsSchema = z.object({
  name: nameSchema,
  routingNumber: routingNumberSchema,
  otherRoutingNumbers: listOf(ROUTING_NUMBER, isRoutingNumber, LIMITS.otherRoutingNumbers).describe(
    'An ACH entry that was addressed to one of these is returned under it.',
  ),
  timeZone: z.string(TIME_ZONE).refine(isTimeZone, TIME_ZONE),
  cutoffTime: clockTimeSchema.describe('The cutoff that a new account starts with.'),
  closedDays: listOf('a real date, as YYYY-MM-DD', isCalendarDate, LIMITS.closedDays).describe(
    'Days without a cutoff, besides weekends and Federal Reserve holidays.',
  ),
  accentColor: z
    .string(COLOR)
    .trim()
    .toLowerCase()
    .regex(/^#[\da-f]{6}$/, COLOR)
    .nullable(),
});
export type BankSettings = z.infer<typeof bankSettingsSchema>;

/** The two lists as they are kept: in order, without repeats, and without the main routing number. */
export function toListColumns({ routingNumber, otherRoutingNumbers, closedDays }: Partial<BankSettings>): {
  otherRoutingNumbers: string[];
  closedDays: Date[];
} {
  return {
    otherRoutingNumbers: [...new Set(otherRoutingNumbers)].filter((other) => other !== routingNumber).sort(),
    closedDays: [...new Set(closedDays)].sort().map(toUtcMidnight),
  };
}
