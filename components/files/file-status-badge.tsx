import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/ui/status-badge';
import type { Tone } from '@/components/ui/tone';
import type { IssueFileStatus } from '@/lib/db/generated/enums';
import { ISSUE_FILE_STATUS_LABELS } from '@/lib/issues/issue-file-status';

const TONES: Record<IssueFileStatus, Tone> = {
  processing: 'info',
  awaiting_approval: 'info',
  processed: 'success',
  processed_with_exceptions: 'warning',
  rejected: 'danger',
  backed_out: 'neutral',
};

/** Serves presentment files too, whose statuses are among these. */
export function FileStatusBadge({ status }: { status: IssueFileStatus }): ReactNode {
  return <StatusBadge tone={TONES[status]}>{ISSUE_FILE_STATUS_LABELS[status]}</StatusBadge>;
}
