import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { invariant } from '@/lib/core/errors';
import { db, transaction } from '@/lib/db/client';
import { CHECK_VIEW, checkViewSchema, HAS_STATUS, toCheckView } from './check-view';
import { commitChanges } from './commit-changes';
import { describeEdits } from './describe-change';
import { getCheck } from './get-check';
import { changeTo, HAND_CHANGES, type HandChange } from './hand-changes';
import { planChanges } from './plan-changes';
import { holdChangeForApproval } from './waiting-change';

export const checkOutcomeSchema = z
  .object({
    check: checkViewSchema
      .nullable()
      .describe('Null when the change waits for approval, or removed the check.'),
    approvalId: z.string().nullable().describe('Set when the change waits for approval.'),
  })
  .meta({ id: 'CheckOutcome' });
export type CheckOutcome = z.infer<typeof checkOutcomeSchema>;

/** The way of every change by hand to one check: it is made, or it waits for a second person, or it is refused. */
export function changeCheck(actor: Actor, wanted: HandChange): Promise<CheckOutcome> {
  return transaction(async () => {
    requirePermission(actor, HAND_CHANGES[wanted.type].permission, wanted.accountId);
    const plan = await planChanges([wanted]);
    const [change] = plan.changes;
    invariant(change, 'a change that was not refused is planned');

    const approvalId = await holdChangeForApproval(actor, change);
    if (approvalId) return { check: null, approvalId };
    const idle = change.type === 'edit' && change.before && describeEdits(change.before, change.after) === '';
    if (!idle) await commitChanges(actor, plan);

    const check = await db().issuedCheck.findFirst({
      where: { ...HAS_STATUS, accountId: change.accountId, serial: BigInt(change.serial) },
      include: CHECK_VIEW,
    });
    return { check: check && toCheckView(check), approvalId: null };
  });
}

/** Records a stop for matching only. It places no stop payment in the bank's core. */
export async function stopCheck(actor: Actor, id: string): Promise<CheckOutcome> {
  return changeCheck(actor, changeTo(await getCheck(actor, id), 'stop'));
}

/** Takes an outstanding check out of the register. Its history stays, and its number can be used again. */
export async function deleteCheck(actor: Actor, id: string): Promise<CheckOutcome> {
  return changeCheck(actor, changeTo(await getCheck(actor, id), 'delete_issue'));
}

/** A check that was issued is outstanding again. One that only ever was a void leaves the register. */
export async function undoVoid(actor: Actor, id: string): Promise<CheckOutcome> {
  return changeCheck(actor, changeTo(await getCheck(actor, id), 'delete_void'));
}
