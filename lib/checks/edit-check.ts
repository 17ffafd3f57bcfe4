import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { dateSchema } from '@/lib/core/inputs';
import { changeCheck, type CheckOutcome } from './change-check';
import { issuedCentsSchema, notesSchema, payeeSchema, textOrNull } from './check-inputs';
import { getCheck } from './get-check';
import { changeTo } from './hand-changes';

export const editCheckSchema = z.strictObject({
  amountCents: issuedCentsSchema.optional(),
  issueDate: dateSchema.optional(),
  payee: payeeSchema,
  notes: notesSchema,
});

/** Changes the fields given, and only those, so that a colleague's edit of another field stands. */
export async function editCheck(
  actor: Actor,
  id: string,
  { amountCents, issueDate, payee, notes }: z.infer<typeof editCheckSchema>,
): Promise<CheckOutcome> {
  return changeCheck(actor, {
    ...changeTo(await getCheck(actor, id), 'edit'),
    details: {
      ...(amountCents !== undefined && { amountCents }),
      ...(issueDate !== undefined && { issueDate }),
      ...(payee !== undefined && { payee: textOrNull(payee) }),
      ...(notes !== undefined && { notes: textOrNull(notes) }),
    },
  });
}
