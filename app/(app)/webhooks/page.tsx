import type { Metadata } from 'next';
import { FilterBar } from '@/components/data-table/filter-bar';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import { placementFor, SideFilter } from '@/components/users/side-choices';
import { AddEndpointButton } from '@/components/webhooks/add-endpoint-button';
import { ENDPOINT_STATE_LABELS } from '@/components/webhooks/badges';
import { EndpointTable } from '@/components/webhooks/endpoint-table';
import { requireDuty } from '@/lib/access/authorize';
import { seesAllEvents } from '@/lib/webhooks/endpoints/endpoint-rights';
import { endpointFilterSchema, listEndpoints, tallyEndpoints } from '@/lib/webhooks/endpoints/list-endpoints';

export const metadata: Metadata = { title: 'Webhooks' };

export default signedInPage(async ({ actor, search }) => {
  requireDuty(actor, 'view_client_access');
  const filters = readFilters(endpointFilterSchema, search);
  const [list, placement] = await Promise.all([
    loadList(actor, filters, listEndpoints, tallyEndpoints),
    seesAllEvents(actor) && placementFor(actor, search.clientId),
  ]);
  const forBank = actor.clientId === null;
  const empty = filters.narrowed ? (
    <NoMatch noun="endpoints" filters={filters} resetHref="/webhooks" />
  ) : (
    <EmptyState kind="nothing-yet" title="No endpoints yet">
      {placement ? 'Add' : 'An admin who can view all accounts can add'} one for each program that should hear
      of files, exceptions and decisions.
    </EmptyState>
  );

  return (
    <>
      <PageHeader
        title="Webhooks"
        description="A signed request to your own program whenever something happens, so that it need not keep asking."
        actions={placement && <AddEndpointButton {...placement} />}
      />
      {forBank && (
        <FilterBar errors={filters.errors}>
          <SideFilter actor={actor} listed={search.clientId} />
          <Field name="state" label="Status">
            <Select>
              <Options labels={ENDPOINT_STATE_LABELS} blank="Any" />
            </Select>
          </Field>
        </FilterBar>
      )}
      <Card flush>
        <EndpointTable {...list} forBank={forBank} empty={empty} />
      </Card>
    </>
  );
});
