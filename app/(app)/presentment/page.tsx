import type { Metadata } from 'next';
import { FilterBar } from '@/components/data-table/filter-bar';
import { Range } from '@/components/data-table/range';
import { ChannelFilter } from '@/components/files/channel-filter';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { NoPresentmentYet } from '@/components/presentment/no-presentment-yet';
import { PresentmentFileTable } from '@/components/presentment/presentment-file-table';
import { Card } from '@/components/ui/card';
import { Field } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import {
  listPresentmentFiles,
  presentmentFileFilterSchema,
  tallyPresentmentFiles,
} from '@/lib/presentment/list-presentment-files';

export const metadata: Metadata = { title: 'Presentment log' };

export default signedInPage(async ({ actor, search }) => {
  const filters = readFilters(presentmentFileFilterSchema, search);
  const list = await loadList(actor, filters, listPresentmentFiles, tallyPresentmentFiles);
  const empty = filters.narrowed ? (
    <NoMatch noun="files" filters={filters} resetHref="/presentment" />
  ) : (
    <NoPresentmentYet actor={actor} />
  );

  return (
    <>
      <PageHeader title="Presentment log" description="Every presentment file, and how its items matched." />
      <FilterBar errors={filters.errors}>
        <Range label="Loaded" kind="date" from="receivedFrom" to="receivedTo" />
        <Field name="status" label="Status" className="col-span-2">
          <Select>
            <Options
              labels={{ processed: 'Processed', rejected: 'Rejected', backed_out: 'Backed Out' }}
              blank="Any status"
            />
          </Select>
        </Field>
        <ChannelFilter />
      </FilterBar>
      <Card flush>
        <PresentmentFileTable {...list} empty={empty} />
      </Card>
    </>
  );
});
