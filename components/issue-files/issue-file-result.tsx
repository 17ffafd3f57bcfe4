import type { ReactNode } from 'react';
import { ReviewInPlace } from '@/components/approvals/review-buttons';
import { ButtonLink } from '@/components/ui/button';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import type { ApprovalView } from '@/lib/approvals/approval-view';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import type { BackOutView } from '@/lib/issues/back-out/back-out-view';
import type { IssueFileDetail } from '@/lib/issues/issue-file-view';

interface IssueFileResultProps {
  file: IssueFileDetail;
  /** The request that holds up the file or its back-out, for those who may see it. */
  approval: ApprovalView | null;
  mayUpload: boolean;
}

interface NextSteps {
  review: ReactNode;
  resubmit: ReactNode;
}

function LoadResult({ file, review, resubmit }: { file: IssueFileDetail } & NextSteps): ReactNode {
  const loaded = countOf(file.loadedCount, 'row was', 'rows were');
  switch (file.status) {
    case 'awaiting_approval':
      return (
        <Notice tone="warning" title="Waiting for a second person" action={review}>
          Nothing is loaded until the file is approved. Any of its checks that is presented before then
          becomes an exception.
        </Notice>
      );
    case 'processed':
      return <Notice tone="success" title={`${loaded} loaded, for ${formatDollars(file.totalCents)}`} />;
    case 'processed_with_exceptions':
      return (
        <Notice
          tone="warning"
          title={`${loaded} loaded, and ${countOf(file.skippedCount, 'was', 'were')} skipped`}
        >
          Each skipped row is listed below with its reason. The rest need nothing more.
        </Notice>
      );
    case 'rejected':
      return (
        <Notice tone="danger" title="Nothing was loaded" action={resubmit}>
          {file.betterMapping?.message ??
            'A file is loaded whole or not at all. What stopped this one is listed below.'}
        </Notice>
      );
    default:
      return null;
  }
}

function BackOutResult({ backOut, review, resubmit }: { backOut: BackOutView } & NextSteps): ReactNode {
  const { state, requestedBy, approvedBy, undoneCount, keptCount, finishedAt } = backOut;
  switch (state) {
    case 'done':
      return (
        <Notice
          tone="neutral"
          title={`${countOf(undoneCount, 'check was', 'checks were')} backed out${keptCount > 0 ? `, and ${countOf(keptCount, 'was', 'were')} left alone` : ''}`}
          action={resubmit}
        >
          {requestedBy} backed this file out on <Instant at={finishedAt} />
          {approvedBy && `, with the approval of ${approvedBy}`}.
        </Notice>
      );
    case 'awaiting_approval':
      return (
        <Notice tone="warning" title={`${requestedBy} has asked to back this file out`} action={review}>
          That makes checks payable again, so it is waiting for a second person.
        </Notice>
      );
    case 'rejected':
      return (
        <Notice tone="neutral">{requestedBy} asked to back this file out, and that was not approved.</Notice>
      );
    case 'failed':
      return (
        <Notice tone="danger" title="The file could not be backed out">
          The fault is on our side, and nothing was changed. Try again, and tell the bank if it fails again.
        </Notice>
      );
    case 'queued':
      return null;
  }
}

/** What became of a file, in a sentence. */
export function IssueFileResult({ file, approval, mayUpload }: IssueFileResultProps): ReactNode {
  const steps = {
    review: approval?.mayReview && <ReviewInPlace approval={approval} />,
    resubmit: mayUpload && <ButtonLink href="/issue-files/new">Submit a corrected file</ButtonLink>,
  };
  return (
    <>
      {file.backOut && <BackOutResult backOut={file.backOut} {...steps} />}
      <LoadResult file={file} {...steps} />
    </>
  );
}
