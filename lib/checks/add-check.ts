import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { findAccount } from '@/lib/clients/find-account';
import { invalid } from '@/lib/core/errors';
import { withoutLeadingZeros } from '@/lib/core/identifiers';
import { accountNumberSchema, centsSchema, dateSchema, serialSchema } from '@/lib/core/inputs';
import { changeCheck, type CheckOutcome } from './change-check';
import { ABOVE_ZERO, notesSchema, payeeSchema, textOrNull } from './check-inputs';
import { HAND_CHANGES } from './hand-changes';

export const addCheckSchema = z.strictObject({
  account: accountNumberSchema,
  serial: serialSchema,
  amountCents: centsSchema.optional().describe('Needed for an issue.'),
  issueDate: dateSchema.optional().describe('Needed for an issue.'),
  payee: payeeSchema.describe('Needed for an issue on an account with payee match.'),
  notes: notesSchema,
  type: z
    .enum(['issue', 'void', 'stop'])
    .optional()
    .describe('By default `issue`. A void or a stop of a check in the register keeps its details.'),
});
export type AddCheckInput = z.infer<typeof addCheckSchema>;

/** Does by hand what one row of a file would. */
export async function addCheck(actor: Actor, input: AddCheckInput): Promise<CheckOutcome> {
  const { type = 'issue', amountCents = 0, issueDate = null } = input;
  requirePermission(actor, HAND_CHANGES[type].permission);
  const account = await findAccount(actor, input.account);
  if (type === 'issue' && amountCents === 0) throw invalid('amountCents', ABOVE_ZERO);
  if (type === 'issue' && issueDate === null) throw invalid('issueDate', 'Enter the date on the check.');

  return changeCheck(actor, {
    type,
    accountId: account.id,
    serial: withoutLeadingZeros(input.serial),
    details: { amountCents, issueDate, payee: textOrNull(input.payee), notes: textOrNull(input.notes) },
  });
}
