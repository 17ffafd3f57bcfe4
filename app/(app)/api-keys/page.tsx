import type { Metadata } from 'next';
import { CreateKeyButton } from '@/components/api-keys/create-key-button';
import { KeyTable } from '@/components/api-keys/key-table';
import { FilterBar } from '@/components/data-table/filter-bar';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import { TextLink } from '@/components/ui/text-link';
import { placementFor, SideFilter } from '@/components/users/side-choices';
import { requireDuty } from '@/lib/access/authorize';
import { apiKeyFilterSchema, listApiKeys, tallyApiKeys } from '@/lib/users/list-api-keys';
import { KEY_STATUS_LABELS } from '@/lib/users/vocabulary';

export const metadata: Metadata = { title: 'API keys' };

export default signedInPage(async ({ actor, search }) => {
  requireDuty(actor, 'view_client_access');
  const filters = readFilters(apiKeyFilterSchema, search);
  const [list, placement] = await Promise.all([
    loadList(actor, filters, listApiKeys, tallyApiKeys),
    placementFor(actor, search.clientId),
  ]);
  const empty = filters.narrowed ? (
    <NoMatch noun="keys" filters={filters} resetHref="/api-keys" />
  ) : (
    <EmptyState kind="nothing-yet" title="No API keys yet">
      Create one for each program that sends files or reads exceptions.
    </EmptyState>
  );

  return (
    <>
      <PageHeader
        title="API keys"
        description={
          <>
            A key lets a program do what its entitlements allow, without signing in. The{' '}
            <TextLink href="/api-reference">API reference</TextLink> describes every route.
          </>
        }
        actions={placement && <CreateKeyButton {...placement} />}
      />
      <FilterBar errors={filters.errors}>
        <SideFilter actor={actor} listed={search.clientId} />
        <Field name="search" label="Name or first characters" className="col-span-2">
          <Input />
        </Field>
        <Field name="status" label="Status">
          <Select>
            <Options labels={KEY_STATUS_LABELS} blank="Any" />
          </Select>
        </Field>
      </FilterBar>
      <Card flush>
        <KeyTable {...list} empty={empty} />
      </Card>
    </>
  );
});
