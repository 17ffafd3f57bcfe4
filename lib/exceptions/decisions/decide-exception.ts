import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { lapseApprovals, needsApproval, requestApproval } from '@/lib/approvals/request-approval';
import { recordAudit } from '@/lib/audit/record-audit';
import { invalid } from '@/lib/core/errors';
import { textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { transaction } from '@/lib/db/client';
import { DecisionChoice, ReturnReason } from '@/lib/db/generated/enums';
import { sql } from '@/lib/db/sql';
import type { ExceptionView } from '../exception-view';
import { getException } from '../get-exception';
import {
  describeItem,
  isReturnReasonFor,
  PERMISSION_TO_DECIDE,
  REASON_LABELS,
  RETURN_REASON_LABELS,
  RETURN_REASONS,
} from '../vocabulary';
import { holdException, takeStep } from './change-exception';

export const versionSchema = z
  .int32()
  .optional()
  .describe('The version last seen. If it has changed since, the answer is 409 `changed`.');

export const decisionSchema = z.strictObject({
  decision: z.enum(DecisionChoice, 'Choose pay or return.'),
  reason: z
    .enum(ReturnReason, 'Choose one of the return reasons.')
    .nullish()
    .describe('Needed for a return, and ignored with a payment.'),
  note: textSchema(LIMITS.notesCharacters).optional(),
  version: versionSchema,
});
export type DecisionInput = z.infer<typeof decisionSchema>;

function returnReasonFor({ kind }: ExceptionView, { decision, reason }: DecisionInput): ReturnReason | null {
  if (decision === 'pay') return null;
  if (!reason) throw invalid('reason', 'Choose a reason for the return.');
  if (!isReturnReasonFor(kind, reason)) {
    throw invalid('reason', `For this item, give one of: ${RETURN_REASONS[kind].join(', ')}.`);
  }
  return reason;
}

async function askToPay(actor: Actor, exception: ExceptionView, note: string | undefined): Promise<void> {
  const { id, clientId, accountId, amountCents, reasons } = exception;
  await takeStep(actor, exception, { source: 'request', state: 'awaiting_approval', decision: 'pay', note });
  await requestApproval(actor, {
    kind: 'pay_decision',
    clientId,
    accountIds: [accountId],
    amountCents,
    subjectId: id,
    summary: `Pay ${describeItem(exception)}: ${reasons.map((reason) => REASON_LABELS[reason]).join(', ')}`,
  });
}

/** Pays or returns an exception. It can be decided again until its deadline. */
export function decideException(actor: Actor, id: string, input: DecisionInput): Promise<ExceptionView> {
  return transaction(async () => {
    const found = await getException(actor, id);
    requirePermission(actor, PERMISSION_TO_DECIDE[found.kind], found.accountId);
    const { decision, note } = input;
    const returnReason = returnReasonFor(found, input);

    const exception = await holdException(actor, found, input.version);
    if (exception.state === 'awaiting_approval') await lapseApprovals(sql`${exception.id}::uuid`);
    // Saying "pay" again, as a program that retries does, must not undo an approval.
    const alreadyPaying = exception.state === 'decided' && exception.decision === 'pay';
    const waits =
      decision === 'pay' &&
      !alreadyPaying &&
      (await needsApproval(exception.clientId, 'pay_decision', exception.amountCents));
    if (waits) await askToPay(actor, exception, note);
    else
      await takeStep(actor, exception, { source: 'person', state: 'decided', decision, returnReason, note });

    const reason = returnReason ? `: ${RETURN_REASON_LABELS[returnReason]}` : '';
    await recordAudit(actor, {
      action: waits ? 'exception.payment_requested' : 'exception.decided',
      subjectId: exception.id,
      clientId: exception.clientId,
      summary: `${waits ? 'Asked' : 'Chose'} to ${decision} ${describeItem(exception)}${reason}`,
      before: { decision: exception.decision, returnReason: exception.returnReason },
      after: { decision, returnReason },
    });
    return getException(actor, id);
  });
}
