import type { Metadata } from 'next';
import { ClientPicker } from '@/components/accounts/client-picker';
import { ExpectFileButton } from '@/components/file-expectations/expect-file-button';
import { ExpectationTable } from '@/components/file-expectations/expectation-table';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { hasDuty } from '@/lib/access/authorize';
import { clientChoices } from '@/lib/clients/list-clients';
import { listExpectationChoices } from '@/lib/file-expectations/list-expectation-choices';
import {
  countExpectations,
  expectationFilterSchema,
  listExpectations,
} from '@/lib/file-expectations/list-expectations';

export const metadata: Metadata = { title: 'Expected files' };

const NONE_YET = (
  <EmptyState kind="nothing-yet" title="No file is expected">
    Say when a regular file is due, and hear of it when a transfer fails.
  </EmptyState>
);

export default signedInPage(async ({ actor, search: { clientId, cursor } }) => {
  const filters = readFilters(expectationFilterSchema, { clientId, cursor });
  const list = await loadList(actor, filters, listExpectations, countExpectations);
  const mayChange = hasDuty(actor, 'manage_client_access') && Boolean(clientId ?? actor.clientId);
  const choices = mayChange ? await listExpectationChoices(actor, { clientId }) : undefined;
  return (
    <>
      <PageHeader
        title="Expected files"
        description="If no file has been accepted by its time, through any channel, admins and those who upload get an alert. A rejected file does not count."
        back={{ href: '/issue-files', label: 'Processing log' }}
        actions={
          <>
            {actor.clientId === null && (
              <ClientPicker clients={await clientChoices(actor)} clientId={clientId} />
            )}
            {choices && <ExpectFileButton choices={choices} />}
          </>
        }
      />
      <Card flush>
        <ExpectationTable {...list} choices={choices} empty={NONE_YET} />
      </Card>
    </>
  );
});
