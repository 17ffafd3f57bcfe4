import type { Actor } from '@/lib/access/actor';
import { idsInSameHands } from '@/lib/access/same-hands';
import { notFound } from '@/lib/core/errors';
import { asUuid } from '@/lib/core/inputs';
import { db } from '@/lib/db/client';
import { APPROVAL_VIEW, type ApprovalView, toApprovalView } from './approval-view';
import { listApprovals, maySeeApprovals, visibleApprovals } from './list-approvals';

export async function getApproval(actor: Actor, id: string): Promise<ApprovalView> {
  const ownIds = await idsInSameHands(actor);
  const approval = await db().approval.findFirst({
    where: { ...visibleApprovals(actor, ownIds), id: asUuid(id) },
    include: APPROVAL_VIEW,
  });
  if (!approval) throw notFound('request');
  return toApprovalView(approval, actor, ownIds);
}

/** For the page of a file or an exception: the request that holds it up, if the actor may see that. */
export async function pendingApprovalOf(actor: Actor, subjectId: string): Promise<ApprovalView | null> {
  if (!maySeeApprovals(actor)) return null;
  return (await listApprovals(actor, { subjectId, state: 'pending', limit: 1 })).data[0] ?? null;
}
