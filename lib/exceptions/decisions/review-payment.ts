import type { Actor } from '@/lib/access/actor';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict } from '@/lib/core/errors';
import { getException } from '../get-exception';
import { describeItem, itemName } from '../vocabulary';
import { holdException, type Step, takeStep } from './change-exception';

/** The caller has checked that the reviewer may, and settles the approval in the same transaction. */
async function review(reviewer: Actor, id: string, verb: 'approved' | 'rejected', step: Step): Promise<void> {
  const exception = await holdException(reviewer, await getException(reviewer, id));
  if (exception.state !== 'awaiting_approval') {
    throw conflict('changed', `${itemName(exception)} no longer waits for approval.`);
  }
  await takeStep(reviewer, exception, step);
  await recordAudit(reviewer, {
    action: `exception.payment_${verb}`,
    subjectId: exception.id,
    clientId: exception.clientId,
    summary: `${verb === 'approved' ? 'Approved' : 'Rejected'} paying ${describeItem(exception)}`,
    before: { state: exception.state },
    after: { state: step.state },
  });
}

export function approvePayment(reviewer: Actor, exceptionId: string): Promise<void> {
  return review(reviewer, exceptionId, 'approved', { source: 'approval', state: 'decided', decision: 'pay' });
}

/** The item needs a decision again. */
export function rejectPayment(reviewer: Actor, exceptionId: string, reason: string): Promise<void> {
  return review(reviewer, exceptionId, 'rejected', {
    source: 'rejection',
    state: 'open',
    decision: null,
    note: reason,
  });
}
