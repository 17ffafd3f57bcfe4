import { Download } from 'lucide-react';
import type { Metadata } from 'next';
import { AccountFilter } from '@/components/accounts/account-filter';
import { AccountBlocksCard } from '@/components/ach/rules/account-blocks-card';
import { PrintButton } from '@/components/ui/print-button';
import { apiUrl } from '@/components/api/call-api';
import { FilterBar } from '@/components/data-table/filter-bar';
import { hrefWith } from '@/components/page/href-with';
import { PAGE_ROWS } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { may } from '@/lib/access/authorize';
import { reportBlocks } from '@/lib/ach/rules/report-blocks';
import { bankToday } from '@/lib/bank/bank-today';
import { formatDate } from '@/lib/core/dates';

export const metadata: Metadata = { title: 'Transaction filters / blocks' };

export default signedInPage(async ({ actor, search }) => {
  const { accountId, cursor } = search;
  const [{ data, previousCursor, nextCursor }, today] = await Promise.all([
    reportBlocks(actor, { accountId, cursor, limit: PAGE_ROWS }),
    bankToday(),
  ]);
  const pageAt = (at: string): string => hrefWith('/ach/blocks', search, { cursor: at });

  return (
    <>
      <PageHeader
        title="Transaction filters / blocks"
        description={`The ACH rules in force on each account on ${formatDate(today)}.`}
        actions={
          <>
            <PrintButton />
            <ButtonLink href={apiUrl('/reports/ach-blocks.csv', { accountId })} download icon={<Download />}>
              Download as CSV
            </ButtonLink>
          </>
        }
      />
      <div className="print:hidden">
        <FilterBar submitLabel="Show">
          <AccountFilter actor={actor} />
        </FilterBar>
      </div>
      {data.map((blocks) => (
        <AccountBlocksCard
          key={blocks.accountId}
          blocks={blocks}
          mayKeep={may(actor, 'keep_ach_rules', blocks.accountId)}
        />
      ))}
      {data.length === 0 && (
        <Card>
          <EmptyState kind="nothing-yet" title="No open accounts to show" />
        </Card>
      )}
      {(previousCursor ?? nextCursor) && (
        <nav aria-label="Accounts: pages" className="flex justify-end gap-2">
          {previousCursor && <ButtonLink href={pageAt(previousCursor)}>Previous accounts</ButtonLink>}
          {nextCursor && <ButtonLink href={pageAt(nextCursor)}>Next accounts</ButtonLink>}
        </nav>
      )}
    </>
  );
});
