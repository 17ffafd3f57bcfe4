import { Download } from 'lucide-react';
import type { Metadata } from 'next';
import { EntryFilters } from '@/components/ach/entries/entry-filters';
import { EntryTable } from '@/components/ach/entries/entry-table';
import { EntryTotals } from '@/components/ach/entries/entry-totals';
import { apiUrl } from '@/components/api/call-api';
import { dollarsSchema } from '@/components/page/dollars-schema';
import { hrefWith } from '@/components/page/href-with';
import { NoMatch } from '@/components/page/no-match';
import { readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { HistoryNote } from '@/components/retention/history-note';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { requirePermission } from '@/lib/access/authorize';
import { achEntrySearchSchema, searchAchEntries, tallyAchEntries } from '@/lib/ach/entries/search-entries';
import { getAchRule } from '@/lib/ach/rules/get-rule';

export const metadata: Metadata = { title: 'ACH transaction search' };

const PATH = '/ach/entries';

const typedSearchSchema = achEntrySearchSchema
  .extend({ amountFrom: dollarsSchema.optional(), amountTo: dollarsSchema.optional() })
  .transform(({ amountFrom, amountTo, ...search }) => ({
    ...search,
    amountCentsFrom: amountFrom,
    amountCentsTo: amountTo,
  }));

export default signedInPage(async ({ actor, search }) => {
  requirePermission(actor, 'view');
  const filters = readFilters(typedSearchSchema, search);
  const { filter } = filters;
  const [page, tally, rule] = await Promise.all([
    filter && searchAchEntries(actor, filter),
    filter && tallyAchEntries(actor, filter),
    search.ruleId === undefined ? null : getAchRule(actor, search.ruleId),
  ]);
  const found = tally !== undefined && tally.count > 0;
  const csvUrl = apiUrl('/ach-entries.csv', { ...filter, cursor: undefined, limit: undefined });
  const empty = filters.narrowed ? (
    <NoMatch noun="entries" filters={filters} resetHref={PATH} />
  ) : (
    <EmptyState kind="nothing-yet" title="No ACH entries yet">
      Debits and credits appear here once the bank has loaded them.
    </EmptyState>
  );

  return (
    <>
      <PageHeader
        title="ACH transaction search"
        description="Every ACH debit and credit received, and what became of it."
        actions={
          found && (
            <ButtonLink href={csvUrl} download icon={<Download />}>
              Download as CSV
            </ButtonLink>
          )
        }
      />
      <EntryFilters actor={actor} errors={filters.errors} />
      {rule && (
        <Notice
          title="Only the entries that this rule allowed or stopped"
          action={
            <ButtonLink href={hrefWith(PATH, search, { ruleId: undefined })}>Show the others too</ButtonLink>
          }
        >
          {rule.description}
        </Notice>
      )}
      {found && <EntryTotals {...tally} />}
      <Card flush>
        <EntryTable data={[]} {...page} count={tally?.count} empty={empty} />
      </Card>
      <HistoryNote actor={actor} kind="achEntries" />
    </>
  );
});
