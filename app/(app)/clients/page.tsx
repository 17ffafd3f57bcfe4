import { FileUp, Plus } from 'lucide-react';
import type { Metadata } from 'next';
import { ClientTable } from '@/components/clients/client-table';
import { FilterBar } from '@/components/data-table/filter-bar';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import { Options } from '@/components/ui/options';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import { hasDuty, requireDuty } from '@/lib/access/authorize';
import { clientFilterSchema, countClients, listClients } from '@/lib/clients/list-clients';

export const metadata: Metadata = { title: 'Clients' };

export default signedInPage(async ({ actor, search }) => {
  requireDuty(actor, 'view_bank');
  const filters = readFilters(clientFilterSchema, search);
  const list = await loadList(actor, filters, listClients, countClients);
  const manages = hasDuty(actor, 'manage_clients');
  const empty = filters.narrowed ? (
    <NoMatch noun="clients" filters={filters} resetHref="/clients" />
  ) : (
    <EmptyState kind="nothing-yet" title="No clients yet">
      {manages && 'Onboard the first one, or import a file of accounts.'}
    </EmptyState>
  );

  return (
    <>
      <PageHeader
        title="Clients"
        description="The businesses that the bank protects, and their accounts."
        actions={
          manages && (
            <>
              <ButtonLink href="/clients/import" icon={<FileUp />}>
                Import accounts
              </ButtonLink>
              <ButtonLink href="/clients/new" variant="primary" icon={<Plus />}>
                Onboard a client
              </ButtonLink>
            </>
          )
        }
      />
      <FilterBar errors={filters.errors}>
        <Field name="search" label="Name, or an account's last four digits" className="col-span-2">
          <Input type="search" />
        </Field>
        <Field name="state" label="Status">
          <Select>
            <Options labels={{ open: 'Open', closed: 'Closed' }} blank="Any" />
          </Select>
        </Field>
      </FilterBar>
      <Card flush>
        <ClientTable {...list} empty={empty} />
      </Card>
    </>
  );
});
