import type { Metadata } from 'next';
import { AccountFilter } from '@/components/accounts/account-filter';
import { FilterBar } from '@/components/data-table/filter-bar';
import { Range } from '@/components/data-table/range';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { HistoryNote } from '@/components/retention/history-note';
import { InquiryTable } from '@/components/teller/inquiry-table';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import { inquiryFilterSchema, listInquiries, tallyInquiries } from '@/lib/teller/list-inquiries';

export const metadata: Metadata = { title: 'Teller activity' };

const REPORTS = {
  denials: 'Denials',
  cashed: 'Cashed checks',
  exceptions: 'Teller exceptions: presented again',
};

export default signedInPage(async ({ actor, search }) => {
  const filters = readFilters(inquiryFilterSchema, search);
  const list = await loadList(actor, filters, listInquiries, tallyInquiries);
  const empty = filters.narrowed ? (
    <NoMatch noun="inquiries" filters={filters} resetHref="/teller/log" />
  ) : (
    <EmptyState kind="nothing-yet" title="No check has come to a counter yet" />
  );
  return (
    <>
      <PageHeader
        title="Teller activity"
        description="Every check that a teller verified, cashed or referred."
      />
      <FilterBar errors={filters.errors}>
        <Field name="report" label="Report" className="col-span-2">
          <Select>
            <Options labels={REPORTS} blank="Every inquiry" />
          </Select>
        </Field>
        <AccountFilter actor={actor} />
        <Range label="Asked" kind="date" from="receivedFrom" to="receivedTo" />
      </FilterBar>
      <Card flush>
        <InquiryTable {...list} empty={empty} />
      </Card>
      <HistoryNote actor={actor} kind="inquiries" />
    </>
  );
});
