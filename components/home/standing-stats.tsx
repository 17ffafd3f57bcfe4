import { type ReactNode, Suspense } from 'react';
import { Amount } from '@/components/ui/amount';
import { Skeleton } from '@/components/ui/skeleton';
import { Stat, StatRow } from '@/components/ui/stat';
import type { Actor } from '@/lib/access/actor';
import { maySomewhere } from '@/lib/access/authorize';
import { countPendingApprovals } from '@/lib/approvals/list-approvals';
import { tallyOutstanding } from '@/lib/checks/search-checks';
import { formatCount } from '@/lib/core/text';

const OUTSTANDING = { label: 'Outstanding checks', href: '/checks?status=issued' };

/** Counting a large register takes seconds, and what is due today must not wait for it. */
async function OutstandingStat({ actor }: { actor: Actor }): Promise<ReactNode> {
  const { count, totalCents } = await tallyOutstanding(actor);
  const detail = (
    <>
      <Amount cents={totalCents} /> not yet presented
    </>
  );
  return <Stat {...OUTSTANDING} figure={formatCount(count)} detail={detail} />;
}

export async function StandingStats({ actor }: { actor: Actor }): Promise<ReactNode> {
  const approvalCount = maySomewhere(actor, 'approve') ? await countPendingApprovals(actor) : null;
  return (
    <StatRow>
      {approvalCount !== null && (
        <Stat
          label="Approvals waiting"
          href="/approvals"
          figure={formatCount(approvalCount)}
          detail={approvalCount > 0 ? 'Not in force until approved' : 'Nothing to review'}
        />
      )}
      <Suspense
        fallback={
          <Stat {...OUTSTANDING} figure={<Skeleton className="h-7 w-20 sm:h-8" />} detail="Counting…" />
        }
      >
        <OutstandingStat actor={actor} />
      </Suspense>
    </StatRow>
  );
}
