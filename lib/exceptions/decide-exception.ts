import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { refreshPresence } from '@/lib/checks/refresh-presence';
import { conflict, invalid, type Refusal } from '@/lib/core/errors';
import { textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { formatDollars } from '@/lib/core/money';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { DecisionChoice, ReturnReason } from '@/lib/db/generated/enums';
import { sql } from '@/lib/db/sql';
import type { ExceptionView } from './exception-view';
import { getException } from './get-exception';
import { PERMISSION_TO_DECIDE, RETURN_REASON_LABELS, RETURN_REASONS } from './vocabulary';

export const decisionSchema = z.strictObject({
  decision: z.enum(DecisionChoice, 'Choose pay or return.'),
  reason: z
    .enum(ReturnReason, 'Choose one of the return reasons.')
    .nullish()
    .describe('Needed for a return, and ignored with a payment.'),
  note: textSchema(LIMITS.notesCharacters).optional(),
  version: z
    .int32()
    .optional()
    .describe('The version last seen. If it has changed since, the answer is 409 `changed`.'),
});
export type DecisionInput = z.infer<typeof decisionSchema>;

function returnReasonFor({ kind }: ExceptionView, { decision, reason }: DecisionInput): ReturnReason | null {
  if (decision === 'pay') return null;
  if (!reason) throw invalid('reason', 'Choose a reason for the return.');
  if (!RETURN_REASONS[kind].includes(reason)) {
    throw invalid('reason', `For this item, give one of: ${RETURN_REASONS[kind].join(', ')}.`);
  }
  return reason;
}

function whyUnchanged(exception: ExceptionView, now: Date): Refusal {
  if (new Date(exception.deadline) <= now || (exception.final && exception.state !== 'resolved')) {
    return conflict(
      'past_cutoff',
      'The cutoff for this item has passed, so its decision can no longer be changed.',
    );
  }
  if (exception.final)
    return conflict('resolved', 'This check has since been issued and paid. It needs no decision.');
  return conflict(
    'changed',
    'This item has changed since you opened it. Look at it again before you decide.',
  );
}

function describe({ serial, amountCents }: ExceptionView, returnReason: ReturnReason | null): string {
  const item = `${serial ? `check ${serial}` : 'an item'} for ${formatDollars(amountCents)}`;
  return returnReason
    ? `Chose to return ${item}: ${RETURN_REASON_LABELS[returnReason]}`
    : `Chose to pay ${item}`;
}

/** Pays or returns an exception. It can be decided again until its deadline. */
export function decideException(actor: Actor, id: string, input: DecisionInput): Promise<ExceptionView> {
  return transaction(async () => {
    const exception = await getException(actor, id);
    requirePermission(actor, PERMISSION_TO_DECIDE[exception.kind], exception.accountId);
    const { decision, note, version } = input;
    const returnReason = returnReasonFor(exception, input);

    // The clock is read once the row is ours, so that waiting for it cannot carry a decision past the cutoff.
    await db().$executeRaw`SELECT FROM exceptions WHERE id = ${exception.id}::uuid FOR NO KEY UPDATE`;
    const [before, now] = [await getException(actor, id), await currentTime()];
    const [decided] = await db().exception.updateManyAndReturn({
      where: { id: exception.id, closedAt: null, deadline: { gt: now }, version },
      data: { state: 'decided', decision, returnReason, version: { increment: 1 } },
    });
    if (!decided) throw whyUnchanged(before, now);

    await db().decision.create({
      data: {
        exceptionId: decided.id,
        source: 'person',
        choice: decision,
        returnReason,
        note: note === '' ? null : note,
        authorId: actor.id,
        authorName: actor.name,
        authorRole: actor.role,
        at: now,
      },
    });
    // A return can still become a payment, so until the cutoff its item keeps hold of the serial.
    const disposition = decision === 'pay' ? 'paid' : 'pending';
    await db().paidItem.update({ where: { id: decided.itemId }, data: { disposition } });
    await refreshPresence(sql`${decided.itemId}::bigint`);

    await recordAudit(actor, {
      action: 'exception.decided',
      subjectId: decided.id,
      clientId: exception.clientId,
      summary: describe(exception, returnReason),
      before: { decision: before.decision, returnReason: before.returnReason },
      after: { decision, returnReason },
    });
    return getException(actor, id);
  });
}
