import type { IssueFileStatus, RowType, SkipReason } from '@/lib/db/generated/enums';

export const ISSUE_FILE_STATUS_LABELS: Record<IssueFileStatus, string> = {
  processing: 'Processing',
  awaiting_approval: 'Awaiting Approval',
  processed: 'Processed',
  processed_with_exceptions: 'Processed with Exceptions',
  rejected: 'Rejected',
  backed_out: 'Backed Out',
};

export const ROW_TYPE_LABELS: Record<RowType, string> = {
  issue: 'Issue',
  void: 'Void',
  stop: 'Stop',
  cleared: 'Cleared',
  delete_issue: 'Delete issue',
  delete_void: 'Undo void',
};

export const SKIP_REASON_LABELS: Record<SkipReason, string> = {
  duplicate: 'Duplicate',
  already_paid: 'Already presented',
  not_found: 'Not found',
};
