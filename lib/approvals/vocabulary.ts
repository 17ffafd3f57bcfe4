import type { ApprovalKind, ApprovalState } from '@/lib/db/generated/enums';

export const APPROVAL_KIND_LABELS: Record<ApprovalKind, string> = {
  upload: 'Issued check file',
  manual_issue: 'Check entered by hand',
  ach_rule: 'ACH rule',
  pay_decision: 'Decision to pay',
};

export const APPROVAL_STATE_LABELS: Record<ApprovalState, string> = {
  pending: 'Waiting',
  approved: 'Approved',
  rejected: 'Rejected',
  lapsed: 'Lapsed',
};

/** A rule without a maximum, or the lifting of a block, has no amount: it is recorded as zero. */
export function hasNoLimit({ kind, amountCents }: { kind: ApprovalKind; amountCents: number }): boolean {
  return kind === 'ach_rule' && amountCents === 0;
}
