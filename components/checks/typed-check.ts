import { z } from 'zod';
import { dollarsSchema } from '@/components/page/dollars-schema';
import type { AddCheckInput } from '@/lib/checks/add-check';
import { issuedCentsSchema } from '@/lib/checks/check-inputs';
import { dateSchema, serialSchema } from '@/lib/core/inputs';

export type EntryType = NonNullable<AddCheckInput['type']>;

const words = { payee: z.string().optional(), notes: z.string().optional() };
const number = { account: z.string('Choose an account.'), serial: serialSchema };

/** The fields of an issued check, as `filledIn` gives them. Reading them here shows every slip at once. */
export const typedDetailsSchema = z.object({
  amountCents: dollarsSchema.pipe(issuedCentsSchema),
  issueDate: z.string('Enter the date on the check.').pipe(dateSchema),
  ...words,
});

export const typedCheckSchema = z.discriminatedUnion('type', [
  typedDetailsSchema.extend({ type: z.literal('issue'), ...number }),
  z.object({
    type: z.enum(['void', 'stop']),
    ...number,
    amountCents: dollarsSchema.optional(),
    issueDate: dateSchema.optional(),
    ...words,
  }),
]);

/** `00999` is followed by `01000`, as in a checkbook. */
export function nextSerial(serial: string): string {
  return String(BigInt(serial) + 1n).padStart(serial.length, '0');
}
