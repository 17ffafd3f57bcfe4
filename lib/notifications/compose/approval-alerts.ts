import { getBank } from '@/lib/bank/get-bank';
import { invariant } from '@/lib/core/errors';
import { db } from '@/lib/db/client';
import type { Approval } from '@/lib/db/generated/client';
import type { ApprovalKind } from '@/lib/db/generated/enums';
import type { Fact } from '../alert-view';
import { findRecipients } from '../find-recipients';
import type { AlertDraft } from '../raise-alerts';
import { describeDeadline } from './wording';

const SUBJECTS: Record<ApprovalKind, string> = {
  upload: 'an issued check file',
  manual_issue: 'a check entry',
  ach_rule: 'an ACH rule',
  pay_decision: 'a decision to pay',
};

/** Only a payment's approval runs against a cutoff. */
async function cutoffFacts({ kind, subjectId }: Approval): Promise<Fact[]> {
  if (kind !== 'pay_decision' || subjectId === null) return [];
  const { deadline } = await db().exception.findUniqueOrThrow({
    where: { id: subjectId },
    select: { deadline: true },
  });
  return [{ label: 'Cutoff', value: describeDeadline(deadline, (await getBank()).timeZone) }];
}

/** Work that came with an API key is the work of whoever made the key. */
async function personBehind({ requesterId }: Approval): Promise<string> {
  const key = await db().apiKey.findUnique({ where: { id: requesterId }, select: { makerId: true } });
  return key?.makerId ?? requesterId;
}

export async function approvalWaiting(approvalId: string): Promise<AlertDraft[]> {
  const approval = await db().approval.findUniqueOrThrow({ where: { id: approvalId } });
  const { clientId, accountIds } = approval;
  const requesterId = await personBehind(approval);
  const facts = await cutoffFacts(approval);
  const recipients = await findRecipients('approval_waiting', { clientIds: [clientId] });
  return recipients
    .filter(
      ({ id, approvableAccountIds: approvable }) =>
        id !== requesterId &&
        approvable.length > 0 &&
        accountIds.every((accountId) => approvable.includes(accountId)),
    )
    .map((to) => ({
      kind: 'approval_waiting',
      to,
      clientId,
      title: `${approval.requesterName} asks you to approve ${SUBJECTS[approval.kind]}`,
      message: approval.summary,
      facts,
      path: '/approvals',
    }));
}

export async function approvalReviewed(approvalId: string): Promise<AlertDraft[]> {
  const approval = await db().approval.findUniqueOrThrow({ where: { id: approvalId } });
  const { clientId, state, reviewerName, rejectedReason } = approval;
  invariant(reviewerName !== null, 'a review is recorded before it is announced');
  const reason = rejectedReason === null ? [] : [{ label: 'Reason', value: rejectedReason }];
  const facts = state === 'rejected' ? [...reason, ...(await cutoffFacts(approval))] : [];
  const recipients = await findRecipients('approval_reviewed', { userId: await personBehind(approval) });
  return recipients.map((to) => ({
    kind: 'approval_reviewed',
    to,
    clientId,
    title: `${reviewerName} ${state} ${SUBJECTS[approval.kind]} that you submitted`,
    message: approval.summary,
    facts,
    path: `/approvals?state=${state}`,
  }));
}
