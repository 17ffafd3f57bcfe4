import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { hasDuty, may, maySomewhere } from '@/lib/access/authorize';
import { idsInSameHands } from '@/lib/access/same-hands';
import { forbidden } from '@/lib/core/errors';
import { asUuid, idSchema } from '@/lib/core/inputs';
import { toTotalCents } from '@/lib/core/money';
import { mapPage, type Page, pageRequestSchema, type Tally } from '@/lib/core/page';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { ApprovalState, type Permission } from '@/lib/db/generated/enums';
import { keysetPage } from '@/lib/db/keyset';
import { APPROVAL_VIEW, type ApprovalView, toApprovalView } from './approval-view';

export const approvalFilterSchema = pageRequestSchema.extend({
  state: z.enum(ApprovalState).optional(),
  subjectId: idSchema.optional().describe('A file or an exception.'),
});
export type ApprovalFilter = z.infer<typeof approvalFilterSchema>;

const TAKING_PART: readonly Permission[] = [
  'approve',
  'upload',
  'add',
  'void',
  'decide_checks',
  'decide_ach',
  'keep_ach_rules',
];

const NEWEST_FIRST = { keys: [{ field: 'id', type: 'uuid' }], order: 'desc' } as const;

/** True for whoever can review work or submit it, and for the bank's auditors. */
export function maySeeApprovals(actor: Actor): boolean {
  return hasDuty(actor, 'view_bank') || TAKING_PART.some((permission) => maySomewhere(actor, permission));
}

function withinReach(actor: Actor): Prisma.ApprovalWhereInput {
  if (actor.clientId === null) return {};
  const beyond = [...actor.accounts.keys()].filter((accountId) => !may(actor, 'approve', accountId));
  return { clientId: actor.clientId, NOT: { accountIds: { hasSome: beyond } } };
}

/** A client's people see their own requests, and those that they are entitled to review. */
export function visibleApprovals(actor: Actor, ownIds: string[]): Prisma.ApprovalWhereInput {
  if (!maySeeApprovals(actor)) throw forbidden('You are not entitled to see approvals.');
  return actor.clientId === null ? {} : { OR: [withinReach(actor), { requesterId: { in: ownIds } }] };
}

function matching(actor: Actor, ownIds: string[], filter: ApprovalFilter): Prisma.ApprovalWhereInput {
  const subjectId = filter.subjectId && asUuid(filter.subjectId);
  return { ...visibleApprovals(actor, ownIds), state: filter.state, subjectId };
}

export async function listApprovals(actor: Actor, filter: ApprovalFilter): Promise<Page<ApprovalView>> {
  const ownIds = await idsInSameHands(actor);
  const where = matching(actor, ownIds, filter);
  const page = await keysetPage(NEWEST_FIRST, filter, (slice) =>
    db().approval.findMany({ ...slice, where: { AND: [where, slice.where] }, include: APPROVAL_VIEW }),
  );
  return mapPage(page, (approval) => toApprovalView(approval, actor, ownIds));
}

export async function tallyApprovals(actor: Actor, filter: ApprovalFilter): Promise<Tally> {
  const { _count, _sum } = await db().approval.aggregate({
    where: matching(actor, await idsInSameHands(actor), filter),
    _count: true,
    _sum: { amountCents: true },
  });
  return { count: _count, totalCents: toTotalCents(_sum.amountCents) };
}

/** How many requests wait that the actor can review. */
export async function countPendingApprovals(actor: Actor): Promise<number> {
  if (!maySomewhere(actor, 'approve')) return 0;
  return db().approval.count({
    where: { ...withinReach(actor), state: 'pending', requesterId: { notIn: await idsInSameHands(actor) } },
  });
}
