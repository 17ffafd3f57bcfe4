import type { Metadata } from 'next';
import { AccountOptions } from '@/components/accounts/account-options';
import { ClientPicker } from '@/components/accounts/client-picker';
import { DownloadTable } from '@/components/downloads/download-table';
import { BackedOutNotice } from '@/components/extracts/backed-out-notice';
import { ExtractForm } from '@/components/extracts/extract-form';
import { LayoutList } from '@/components/extracts/layout-list';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { accountChoices } from '@/lib/clients/list-accounts';
import { clientChoices } from '@/lib/clients/list-clients';
import { mayOrder } from '@/lib/downloads/download-rights';
import { countDownloads, downloadFilterSchema, listDownloads } from '@/lib/downloads/list-downloads';
import { listExtractLayouts } from '@/lib/exports/paid-extract/find-layouts';
import { listBackedOutItems } from '@/lib/exports/paid-extract/list-backed-out';

export const metadata: Metadata = { title: 'Paid items extract' };

export default signedInPage(async ({ actor, search }) => {
  const accounts = await accountChoices(actor, 'run_reports');
  const clientId = actor.clientId ?? search.clientId;
  const header = (
    <PageHeader
      title="Paid items extract"
      description="The checks that the bank has paid, in the layout that your accounting system imports."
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
            An extract holds the checks of one client.
          </EmptyState>
        </Card>
      </>
    );
  }

  const filters = readFilters(downloadFilterSchema, { clientId, kind: 'extract', cursor: search.cursor });
  const [layouts, backedOut, history] = await Promise.all([
    listExtractLayouts(actor, clientId),
    listBackedOutItems(actor, { clientId }),
    loadList(actor, filters, listDownloads, countDownloads),
  ]);
  return (
    <>
      {header}
      <BackedOutNotice {...backedOut} />
      {mayOrder(actor) && (
        <Card>
          <ExtractForm
            key={clientId}
            clientId={clientId}
            layouts={Object.fromEntries(layouts.map(({ id, name }) => [id, name]))}
            historyVersion={[history.count, ...history.data.map(({ state }) => state)].join()}
          >
            <AccountOptions
              accounts={accounts.filter((account) => account.clientId === clientId)}
              blank="All accounts"
            />
          </ExtractForm>
        </Card>
      )}
      <LayoutList clientId={clientId} layouts={layouts} mayChange={mayOrder(actor)} />
      <Card flush title="Past extracts">
        <DownloadTable
          {...history}
          of="extracts"
          empty={
            <EmptyState kind="nothing-yet" title="No extract has been made yet">
              Each is kept here, to download again.
            </EmptyState>
          }
        />
      </Card>
    </>
  );
});
