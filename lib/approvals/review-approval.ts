import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { requirePermission } from '@/lib/access/authorize';
import { recordAudit } from '@/lib/audit/record-audit';
import { conflict, Refusal } from '@/lib/core/errors';
import { asUuid, textSchema } from '@/lib/core/inputs';
import { LIMITS } from '@/lib/core/limits';
import { db, transaction } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import { lockName } from '@/lib/db/locks';
import { announce } from '@/lib/notifications/announce';
import type { ApprovalView } from './approval-view';
import { getApproval } from './get-approval';
import { APPROVAL_STATE_LABELS } from './vocabulary';
import { workBehind } from './waiting-work';

export const rejectionSchema = z.strictObject({
  reason: textSchema(LIMITS.notesCharacters).min(1, 'Say why, so that your colleague can put it right.'),
});

type Verdict = { state: 'approved'; rejectedReason: null } | { state: 'rejected'; rejectedReason: string };

function noLongerWaiting({ state, reviewedBy }: ApprovalView): Refusal {
  return reviewedBy === null
    ? conflict('lapsed', 'This request has lapsed: the matter was settled some other way.')
    : conflict('already_reviewed', `${reviewedBy} has already ${state} this request.`);
}

function review(reviewer: Actor, id: string, verdict: Verdict): Promise<ApprovalView> {
  return transaction(async () => {
    // Reviewers queue by name, and not on the row: a decision locks its exception before its approval.
    await lockName(`approval:${asUuid(id)}`);
    const seen = await getApproval(reviewer, id);
    if (seen.own)
      throw new Refusal('forbidden', 'own_work', 'Your own work must be reviewed by someone else.');
    const approval = await db().approval.findUniqueOrThrow({ where: { id: seen.id } });
    for (const accountId of approval.accountIds) requirePermission(reviewer, 'approve', accountId);
    if (seen.state !== 'pending') throw noLongerWaiting(seen);

    const work = workBehind(approval, reviewer);
    await (verdict.state === 'approved' ? work.approve() : work.reject?.(verdict.rejectedReason));
    const { count } = await db().approval.updateMany({
      where: { id: approval.id, state: 'pending' },
      data: {
        ...verdict,
        reviewerId: reviewer.id,
        reviewerName: reviewer.name,
        reviewedAt: await currentTime(),
      },
    });
    if (count === 0) throw noLongerWaiting(await getApproval(reviewer, id));

    await recordAudit(reviewer, {
      action: `approval.${verdict.state}`,
      subjectId: approval.id,
      clientId: approval.clientId,
      summary: `${APPROVAL_STATE_LABELS[verdict.state]} the request of ${approval.requesterName}: ${approval.summary}`,
      after: { ...verdict, kind: approval.kind, subjectId: seen.subjectId },
    });
    await announce({ type: 'approval_reviewed', approvalId: approval.id });
    return getApproval(reviewer, id);
  });
}

/** Carries the work out. If it can no longer be done, the request goes on waiting, and the refusal says why. */
export function approveRequest(reviewer: Actor, id: string): Promise<ApprovalView> {
  return review(reviewer, id, { state: 'approved', rejectedReason: null });
}

export function rejectRequest(
  reviewer: Actor,
  id: string,
  { reason }: z.infer<typeof rejectionSchema>,
): Promise<ApprovalView> {
  return review(reviewer, id, { state: 'rejected', rejectedReason: reason });
}
