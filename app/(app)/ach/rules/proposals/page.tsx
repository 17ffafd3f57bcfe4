import type { Metadata } from 'next';
import { ProposalForm } from '@/components/ach/rules/proposal-form';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { may } from '@/lib/access/authorize';
import { countProposals, listProposals } from '@/lib/ach/rules/list-proposals';
import { LIMITS } from '@/lib/core/limits';
import { formatCount } from '@/lib/core/text';

export const metadata: Metadata = { title: 'Starter rules' };

export default signedInPage(async ({ actor, search }) => {
  const filter = { accountId: search.accountId, limit: LIMITS.ruleProposals };
  const { data, nextCursor } = await listProposals(actor, filter);
  const count = nextCursor ? await countProposals(actor, filter) : data.length;
  const rows = data.map((proposal) => ({
    ...proposal,
    id: `${proposal.accountId}:${proposal.companyId}`,
    mayKeep: may(actor, 'keep_ach_rules', proposal.accountId),
  }));

  return (
    <>
      <PageHeader
        back={{ href: '/ach/rules', label: 'ACH rules' }}
        title="Starter rules"
        description="These companies were paid before, and have no rule. That does not prove that you authorized them: keep only those that you know."
      />
      {count > rows.length && (
        <Notice>
          These are the most frequent of {formatCount(count)}. The next appear as you accept them.
        </Notice>
      )}
      {rows.length > 0 ? (
        <ProposalForm rows={rows} />
      ) : (
        <Card>
          <EmptyState kind="all-done" title="No rules to propose">
            An originator appears here once one of its debits has been paid without a rule.
          </EmptyState>
        </Card>
      )}
    </>
  );
});
