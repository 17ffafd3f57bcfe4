import type { ReactNode } from 'react';
import { Amount } from '@/components/ui/amount';
import { Stat, StatRow } from '@/components/ui/stat';
import type { Actor } from '@/lib/access/actor';
import { maySomewhere } from '@/lib/access/authorize';
import { countPendingApprovals } from '@/lib/approvals/list-approvals';
import { tallyOutstanding } from '@/lib/checks/search-checks';
import { formatCount } from '@/lib/core/text';

export async function StandingStats({ actor }: { actor: Actor }): Promise<ReactNode> {
  const [approvalCount, outstanding] = await Promise.all([
    maySomewhere(actor, 'approve') ? countPendingApprovals(actor) : null,
    tallyOutstanding(actor),
  ]);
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
      <Stat
        label="Outstanding checks"
        href="/checks?status=issued"
        figure={formatCount(outstanding.count)}
        detail={
          <>
            <Amount cents={outstanding.totalCents} /> not yet presented
          </>
        }
      />
    </StatRow>
  );
}
