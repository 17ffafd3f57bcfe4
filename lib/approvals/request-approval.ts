import type { Author } from '@/lib/access/actor';
import { invariant } from '@/lib/core/errors';
import { type Cents, toCents } from '@/lib/core/money';
import { db } from '@/lib/db/client';
import { currentTime } from '@/lib/db/clock';
import type { Prisma } from '@/lib/db/generated/client';
import type { ApprovalKind } from '@/lib/db/generated/enums';
import type { Sql } from '@/lib/db/sql';
import { announce } from '@/lib/notifications/announce';

/** The amount from which this kind of work needs a second person. Null if it never does. */
export async function approvalThreshold(clientId: string, kind: ApprovalKind): Promise<Cents | null> {
  const client = await db().client.findFirst({
    where: { id: clientId, approvalKinds: { has: kind } },
    select: { approvalThresholdCents: true },
  });
  return client && toCents(client.approvalThresholdCents);
}

export async function needsApproval(
  clientId: string,
  kind: ApprovalKind,
  amountCents: Cents,
): Promise<boolean> {
  const thresholdCents = await approvalThreshold(clientId, kind);
  return thresholdCents !== null && amountCents >= thresholdCents;
}

export interface ApprovalRequest {
  kind: ApprovalKind;
  clientId: string;
  accountIds: string[];
  amountCents: Cents;
  summary: string;
  subjectId?: string;
  request?: Prisma.InputJsonObject;
}

/** Puts work in the approvals inbox. The caller writes the audit entry, and leaves the work undone. */
export async function requestApproval(requester: Author, request: ApprovalRequest): Promise<string> {
  invariant(requester.id, 'only a person or a key asks for approval');
  const { id } = await db().approval.create({
    data: {
      ...request,
      requesterId: requester.id,
      requesterName: requester.name,
      requestedAt: await currentTime(),
    },
  });
  await announce({ type: 'approval_requested', approvalId: id });
  return id;
}

/** Takes requests out of the inbox when their subjects have been settled some other way. */
export async function lapseApprovals(subjectIds: Sql): Promise<void> {
  await db()
    .$executeRaw`UPDATE approvals SET state = 'lapsed' WHERE state = 'pending' AND subject_id IN (${subjectIds})`;
}
