import type { Metadata } from 'next';
import { redirect } from 'next/navigation';
import { AccountOptions } from '@/components/accounts/account-options';
import { ClientPicker } from '@/components/accounts/client-picker';
import { FileList } from '@/components/ach/files/file-list';
import { FilterBar } from '@/components/data-table/filter-bar';
import { Range } from '@/components/data-table/range';
import { hrefWith } from '@/components/page/href-with';
import { readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Field } from '@/components/ui/field';
import { PageHeader } from '@/components/ui/page-header';
import { Select } from '@/components/ui/select';
import { achFileFilterSchema } from '@/lib/ach/reporting/file-scope';
import { listAchFiles } from '@/lib/ach/reporting/list-files';
import { bankToday } from '@/lib/bank/bank-today';
import { accountChoices } from '@/lib/clients/list-accounts';
import { clientChoices } from '@/lib/clients/list-clients';
import { addDays } from '@/lib/core/dates';

export const metadata: Metadata = { title: 'ACH Reporting Files' };

const DEFAULT_DAYS = 30;

export default signedInPage(async ({ actor, search }) => {
  const accounts = await accountChoices(actor, 'run_reports');
  const clientId = actor.clientId ?? search.clientId;
  const header = (
    <PageHeader
      title="ACH Reporting Files"
      description="Received entries and their remittance details, for an accounting system or a spreadsheet."
      actions={
        actor.clientId === null && <ClientPicker clients={await clientChoices(actor)} clientId={clientId} />
      }
    />
  );
  if (clientId === undefined) {
    return (
      <>
        {header}
        <Card>
          <EmptyState kind="nothing-yet" title="Choose a client">
            A file holds the entries of one client.
          </EmptyState>
        </Card>
      </>
    );
  }

  // The dates go into the address, where the filter's fields take their values from.
  if (!search.postedFrom && !search.postedTo) {
    const today = await bankToday();
    redirect(hrefWith('/ach/files', search, { postedFrom: addDays(today, -DEFAULT_DAYS), postedTo: today }));
  }
  const { filter, errors } = readFilters(achFileFilterSchema, search);
  const files = filter ? (await listAchFiles(actor, filter)).data : [];

  return (
    <>
      {header}
      <FilterBar errors={errors} submitLabel="Show files">
        <Field name="accountId" label="Account" className="col-span-2">
          <Select>
            <AccountOptions
              accounts={accounts.filter((account) => account.clientId === clientId)}
              blank="All accounts"
            />
          </Select>
        </Field>
        <Range label="Posted" kind="date" from="postedFrom" to="postedTo" />
      </FilterBar>
      {filter && files.some(({ entryCount }) => entryCount > 0) ? (
        <Card
          flush
          title="Files"
          description="Entries that were returned, or await a decision, are included."
        >
          <FileList files={files} filter={filter} />
        </Card>
      ) : (
        <Card>
          <EmptyState
            kind="no-match"
            title={errors ? 'A filter could not be read' : 'No ACH entries posted on these dates'}
          >
            {errors ? 'Correct it above, then try again.' : 'Try other dates, or another account.'}
          </EmptyState>
        </Card>
      )}
    </>
  );
});
