'use client';

import { type ReactNode, useMemo, useState } from 'react';
import { ClientName } from '@/components/accounts/client-name';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Amount } from '@/components/ui/amount';
import { Instant } from '@/components/ui/instant';
import { StatusBadge } from '@/components/ui/status-badge';
import { TextLink } from '@/components/ui/text-link';
import type { ApprovalView } from '@/lib/approvals/approval-view';
import { APPROVAL_KIND_LABELS, hasNoLimit } from '@/lib/approvals/vocabulary';
import type { ApprovalKind } from '@/lib/db/generated/enums';
import { type Review, ReviewButtons, ReviewDialog } from './review-buttons';

const SUBJECTS: Record<ApprovalKind, { path: string; label: string }> = {
  upload: { path: '/issue-files', label: 'See the rows' },
  manual_issue: { path: '/checks', label: 'See the check' },
  ach_rule: { path: '/ach/rules', label: 'See the rule' },
  pay_decision: { path: '/exceptions', label: 'See the exception' },
};

function Request({ kind, subjectId, summary, rejectedReason }: ApprovalView): ReactNode {
  const subject = SUBJECTS[kind];
  return (
    <>
      {summary}
      <span className="block text-xs font-normal text-muted">
        {APPROVAL_KIND_LABELS[kind]}
        {subjectId && (
          <>
            {' · '}
            <TextLink href={`${subject.path}/${subjectId}`}>{subject.label}</TextLink>
          </>
        )}
      </span>
      {rejectedReason && (
        <span className="mt-1 block font-normal whitespace-pre-wrap italic">“{rejectedReason}”</span>
      )}
    </>
  );
}

function Signature({ name, at }: { name: string; at: string | null }): ReactNode {
  return (
    <>
      {name}
      <span className="block text-xs text-muted">
        <Instant at={at} />
      </span>
    </>
  );
}

function Standing({ state, own, reviewedBy, reviewedAt }: ApprovalView): ReactNode {
  if (reviewedBy !== null) return <Signature name={reviewedBy} at={reviewedAt} />;
  if (state === 'lapsed') return <StatusBadge tone="neutral">Settled another way</StatusBadge>;
  return <StatusBadge tone="warning">{own ? 'Waiting for a colleague' : 'Waiting'}</StatusBadge>;
}

const COLUMNS: Column<ApprovalView>[] = [
  { id: 'request', header: 'Request', cell: (approval) => <Request {...approval} />, width: 'fill' },
  {
    id: 'requested',
    header: 'Asked by',
    cell: (approval) => (
      <>
        <Signature name={approval.requestedBy} at={approval.requestedAt} />
        <ClientName of={approval} />
      </>
    ),
  },
  {
    id: 'amount',
    header: 'Amount',
    cell: (approval) => (hasNoLimit(approval) ? 'No limit' : <Amount cents={approval.amountCents} />),
    align: 'right',
    phone: 'figure',
  },
];

/** The dialog belongs to the table, so that a refusal is still shown after its row has gone. */
export function ApprovalTable(list: ListProps<ApprovalView>): ReactNode {
  const [review, setReview] = useState<Review | null>(null);
  const columns = useMemo(
    (): Column<ApprovalView>[] => [
      ...COLUMNS,
      {
        id: 'review',
        header: 'Review',
        align: 'right',
        cell: (approval) =>
          approval.mayReview ? (
            <ReviewButtons approval={approval} size="sm" onChoose={setReview} />
          ) : (
            <Standing {...approval} />
          ),
      },
    ],
    [],
  );
  return (
    <>
      <DataTable {...list} caption="Requests for approval" noun="request" columns={columns} />
      {review && <ReviewDialog {...review} onClose={() => setReview(null)} />}
    </>
  );
}
