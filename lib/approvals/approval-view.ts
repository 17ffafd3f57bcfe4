import { z } from 'zod';
import type { Actor } from '@/lib/access/actor';
import { may } from '@/lib/access/authorize';
import { toCents } from '@/lib/core/money';
import type { Prisma } from '@/lib/db/generated/client';
import { ApprovalKind, ApprovalState } from '@/lib/db/generated/enums';

export const approvalViewSchema = z
  .object({
    id: z.string(),
    kind: z.enum(ApprovalKind),
    state: z.enum(ApprovalState).describe('A request lapses when its subject is settled some other way.'),
    summary: z.string(),
    amountCents: z.int().describe('For an ACH rule, its maximum, or 0 where the change has no limit.'),
    clientId: z.string(),
    clientName: z.string(),
    subjectId: z.string().nullable().describe('The file, exception, check or ACH rule that it concerns.'),
    requestedBy: z.string(),
    requestedAt: z.iso.datetime(),
    reviewedBy: z.string().nullable(),
    reviewedAt: z.iso.datetime().nullable(),
    rejectedReason: z.string().nullable(),
    own: z.boolean().describe("The caller's own work, in person or through a key that they made."),
    mayReview: z.boolean(),
  })
  .meta({ id: 'Approval' });
export type ApprovalView = z.infer<typeof approvalViewSchema>;

export const APPROVAL_VIEW = { client: { select: { name: true } } } as const;
export type StoredApproval = Prisma.ApprovalGetPayload<{ include: typeof APPROVAL_VIEW }>;

/** A check's ID is no UUID, so it travels in the request. */
const aboutCheckSchema = z.object({ checkId: z.string() });

export function toApprovalView(
  approval: StoredApproval,
  actor: Actor,
  ownIds: readonly string[],
): ApprovalView {
  const own = ownIds.includes(approval.requesterId);
  const entitled = approval.accountIds.every((accountId) => may(actor, 'approve', accountId));
  return {
    id: approval.id,
    kind: approval.kind,
    state: approval.state,
    summary: approval.summary,
    amountCents: toCents(approval.amountCents),
    clientId: approval.clientId,
    clientName: approval.client.name,
    subjectId: approval.subjectId ?? aboutCheckSchema.safeParse(approval.request).data?.checkId ?? null,
    requestedBy: approval.requesterName,
    requestedAt: approval.requestedAt.toISOString(),
    reviewedBy: approval.reviewerName,
    reviewedAt: approval.reviewedAt?.toISOString() ?? null,
    rejectedReason: approval.rejectedReason,
    own,
    mayReview: approval.state === 'pending' && entitled && !own,
  };
}
