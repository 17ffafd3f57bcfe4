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
