import type { Metadata } from 'next';
import { MappingTable } from '@/components/mappings/mapping-table';
import { MappingsHeader } from '@/components/mappings/mappings-header';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { hasDuty, maySomewhere } from '@/lib/access/authorize';
import { clientChoices } from '@/lib/clients/list-clients';
import { countMappings, listMappings, mappingFilterSchema } from '@/lib/mappings/list-mappings';

export const metadata: Metadata = { title: 'File mappings' };

export default signedInPage(async ({ actor, search }) => {
  const filters = readFilters(mappingFilterSchema, search);
  const list = await loadList(actor, filters, listMappings, countMappings);
  const mayAdd = maySomewhere(actor, 'keep_mappings');
  const empty = filters.narrowed ? (
    <NoMatch noun="mappings" filters={filters} resetHref="/mappings" />
  ) : (
    <EmptyState
      kind="nothing-yet"
      title="No saved mappings yet"
      action={mayAdd && <ButtonLink href="/mappings/new">Start from a file</ButtonLink>}
    >
      A file in a built-in layout needs none. For any other, the layout is worked out from a sample.
    </EmptyState>
  );

  return (
    <>
      <MappingsHeader builtIn={false} mayAdd={mayAdd} errors={filters.errors} />
      <Card flush>
        <MappingTable
          {...list}
          empty={empty}
          mayAdd={mayAdd}
          clients={hasDuty(actor, 'manage_clients') ? await clientChoices(actor) : null}
        />
      </Card>
    </>
  );
});
