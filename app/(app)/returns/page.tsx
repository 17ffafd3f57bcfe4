import type { Metadata } from 'next';
import { FilterBar } from '@/components/data-table/filter-bar';
import { Range } from '@/components/data-table/range';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { OutgoingFileTable } from '@/components/returns/outgoing-file-table';
import { UnaddressedNotice } from '@/components/returns/unaddressed-notice';
import { Card } from '@/components/ui/card';
import { PageHeader } from '@/components/ui/page-header';
import { getFileSettings } from '@/lib/bank/file-settings';
import {
  countOutgoingFiles,
  listOutgoingFiles,
  outgoingFileFilterSchema,
} from '@/lib/returns/list-outgoing-files';

export const metadata: Metadata = { title: 'Returns and decisions' };

export default signedInPage(async ({ actor, search }) => {
  const filters = readFilters(outgoingFileFilterSchema, search);
  const list = await loadList(actor, filters, listOutgoingFiles, countOutgoingFiles);
  return (
    <>
      <PageHeader
        title="Returns and decisions"
        description="Written after each cutoff. An item is in one return file only, and a file downloads the same every time."
      />
      <UnaddressedNotice settings={await getFileSettings(actor)} />
      <FilterBar errors={filters.errors}>
        <Range label="Banking day" kind="date" from="businessDateFrom" to="businessDateTo" />
      </FilterBar>
      <Card flush>
        <OutgoingFileTable
          {...list}
          empty={
            filters.narrowed ? <NoMatch noun="files" filters={filters} resetHref="/returns" /> : undefined
          }
        />
      </Card>
    </>
  );
});
