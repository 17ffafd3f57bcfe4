'use client';

import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { useChange } from '@/components/api/use-change';
import { useNow } from '@/components/ui/bank-time';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Instant } from '@/components/ui/instant';
import { StatusBadge } from '@/components/ui/status-badge';
import { TextLink } from '@/components/ui/text-link';
import { useToast } from '@/components/ui/toaster';
import type { Tone } from '@/components/ui/tone';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import type { OperatorDay } from '@/lib/operations/get-day';

function Line({
  tone,
  status,
  action,
  children,
}: {
  tone: Tone;
  status: string;
  action?: ReactNode;
  children: ReactNode;
}): ReactNode {
  return (
    <li className="flex flex-wrap items-center gap-x-3 gap-y-1 px-4 py-2.5">
      <span className="w-36 shrink-0">
        <StatusBadge tone={tone}>{status}</StatusBadge>
      </span>
      <span className="grow basis-56 wrap-anywhere">{children}</span>
      {action}
    </li>
  );
}

function RetryButton({ jobId }: { jobId: string }): ReactNode {
  const toast = useToast();
  const { pending, make } = useChange();
  return (
    <Button
      size="sm"
      pending={pending}
      onClick={() =>
        make(
          () => callApi('POST', `/jobs/${jobId}/retry`),
          () => toast('The job will run again now.'),
        )
      }
    >
      Retry
    </Button>
  );
}

/** The files that the day should bring, and whatever has gone wrong in it. */
export function NeedsAttention({ day, mayAct }: { day: OperatorDay; mayAct: boolean }): ReactNode {
  const now = useNow();
  const lines = [
    ...day.failedJobs.map(({ id, work, attempts }) => (
      <Line key={id} tone="danger" status="Failed job" action={mayAct && <RetryButton jobId={id} />}>
        {work} has failed {countOf(attempts, 'time')}. The server’s log says why.
      </Line>
    )),
    day.rejectedCount > 0 && (
      <Line
        key="rejected"
        tone="danger"
        status="Rejected"
        action={<TextLink href="/presentment?status=rejected">See why</TextLink>}
      >
        {countOf(day.rejectedCount, 'presentment file was', 'presentment files were')} rejected.
      </Line>
    ),
    day.lateCount > 0 && (
      <Line key="late" tone="danger" status="Late">
        {countOf(day.lateCount, 'exception is', 'exceptions are')} past the regular deadline. The time to
        return may have run out.
      </Line>
    ),
    day.reviewCount > 0 && (
      <Line
        key="review"
        tone="warning"
        status="Payee review"
        action={<TextLink href="/payee-review">Review</TextLink>}
      >
        {countOf(day.reviewCount, 'check waits', 'checks wait')} for an operator.
      </Line>
    ),
    ...day.unknownAccounts.map(({ account, fileId, count, totalCents }) => (
      <Line
        key={fileId + account}
        tone="warning"
        status="Unknown account"
        action={<TextLink href={`/presentment/${fileId}?result=unknown_account`}>See the items</TextLink>}
      >
        {account}: {countOf(count, 'item')}, {formatDollars(totalCents)}
      </Line>
    )),
    ...day.expectedFiles.map(({ label, dueAt, fileId }, index) => {
      const [tone, status] = fileId
        ? (['success', 'Received'] as const)
        : now > new Date(dueAt)
          ? (['danger', 'Overdue'] as const)
          : (['neutral', 'Expected'] as const);
      return (
        <Line
          key={`file ${index}`}
          tone={tone}
          status={status}
          action={fileId && <TextLink href={`/presentment/${fileId}`}>See the file</TextLink>}
        >
          {label}, due by <Instant at={dueAt} format="time" />
        </Line>
      );
    }),
  ].filter(Boolean);

  return (
    lines.length > 0 && (
      <Card flush title="Today">
        <ul className="divide-y">{lines}</ul>
      </Card>
    )
  );
}
