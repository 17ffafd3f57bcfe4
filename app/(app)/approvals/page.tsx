import type { Metadata } from 'next';
import { z } from 'zod';
import { ApprovalTable } from '@/components/approvals/approval-table';
import { PAGE_ROWS } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { Tabs } from '@/components/ui/tabs';
import { listApprovals, tallyApprovals } from '@/lib/approvals/list-approvals';
import { APPROVAL_STATE_LABELS } from '@/lib/approvals/vocabulary';
import { ApprovalState } from '@/lib/db/generated/enums';

export const metadata: Metadata = { title: 'Approvals' };

const stateSchema = z.enum(ApprovalState).catch('pending');

export default signedInPage(async ({ actor, search }) => {
  const state = stateSchema.parse(search.state);
  const [page, tally] = await Promise.all([
    listApprovals(actor, { state, cursor: search.cursor, limit: PAGE_ROWS }),
    tallyApprovals(actor, { state }),
  ]);
  const empty =
    state === 'pending' ? (
      <EmptyState kind="all-done" title="Nothing is waiting for approval">
        Requests that you make, and those that you can review, appear here.
      </EmptyState>
    ) : (
      <EmptyState kind="nothing-yet" title={`No ${APPROVAL_STATE_LABELS[state].toLowerCase()} requests`} />
    );

  return (
    <>
      <PageHeader
        title="Approvals"
        description="Work that needs a second person. It has no effect until it is approved."
      />
      <Tabs
        label="Requests"
        tabs={Object.values(ApprovalState).map((tab) => ({
          href: tab === 'pending' ? '/approvals' : `/approvals?state=${tab}`,
          label: APPROVAL_STATE_LABELS[tab],
          current: tab === state,
        }))}
      />
      <Card flush>
        <ApprovalTable {...page} {...tally} empty={empty} />
      </Card>
    </>
  );
});
