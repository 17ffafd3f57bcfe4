'use client';

import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Textarea } from '@/components/ui/textarea';
import type { ApprovalView } from '@/lib/approvals/approval-view';
import { formatDollars } from '@/lib/core/money';

export interface Review {
  approval: ApprovalView;
  verdict: 'approve' | 'reject';
}

export function ReviewDialog({ approval, verdict, onClose }: Review & { onClose: () => void }): ReactNode {
  const { id, summary, requestedBy, amountCents } = approval;
  return verdict === 'approve' ? (
    <ChangeDialog
      title={`Approve this for ${requestedBy}?`}
      description={summary}
      confirmLabel={
        approval.kind === 'ach_rule' ? 'Approve the request' : `Approve ${formatDollars(amountCents)}`
      }
      call={() => callApi('POST', `/approvals/${id}/approve`)}
      done="The request was approved."
      onClose={onClose}
    />
  ) : (
    <ChangeDialog
      title="Reject this request?"
      description={summary}
      confirmLabel="Reject the request"
      variant="danger"
      fieldNames={['reason']}
      call={(values) => callApi('POST', `/approvals/${id}/reject`, { reason: values.get('reason') })}
      done="The request was rejected."
      onClose={onClose}
    >
      <Field name="reason" label="Reason" hint={`${requestedBy} will see this.`}>
        <Textarea />
      </Field>
    </ChangeDialog>
  );
}

interface ReviewButtonsProps {
  approval: ApprovalView;
  size?: 'sm';
  onChoose: (review: Review) => void;
}

export function ReviewButtons({ approval, size, onChoose }: ReviewButtonsProps): ReactNode {
  return (
    <div className="flex justify-end gap-2">
      <Button size={size} onClick={() => onChoose({ approval, verdict: 'reject' })}>
        Reject
      </Button>
      <Button size={size} variant="primary" onClick={() => onChoose({ approval, verdict: 'approve' })}>
        Approve
      </Button>
    </div>
  );
}

/** For the page of the very thing that waits. */
export function ReviewInPlace({ approval }: { approval: ApprovalView }): ReactNode {
  const [review, setReview] = useState<Review | null>(null);
  return (
    <>
      <ReviewButtons approval={approval} onChoose={setReview} />
      {review && <ReviewDialog {...review} onClose={() => setReview(null)} />}
    </>
  );
}
