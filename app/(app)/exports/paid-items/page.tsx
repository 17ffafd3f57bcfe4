import type { Metadata } from 'next';
import { oneClientPage } from '@/components/accounts/one-client-page';
import { DownloadTable } from '@/components/downloads/download-table';
import { BackedOutNotice } from '@/components/extracts/backed-out-notice';
import { ExtractForm } from '@/components/extracts/extract-form';
import { LayoutList } from '@/components/extracts/layout-list';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { LIMITS } from '@/lib/core/limits';
import { mayOrder } from '@/lib/downloads/download-rights';
import { countDownloads, downloadFilterSchema, listDownloads } from '@/lib/downloads/list-downloads';
import { listExtractLayouts } from '@/lib/exports/paid-extract/find-layouts';
import { countBackedOutItems, listBackedOutItems } from '@/lib/exports/paid-extract/list-backed-out';

export const metadata: Metadata = { title: 'Paid items extract' };

const HEADING = {
  title: 'Paid items extract',
  description: 'The checks that the bank has paid, in the layout that your accounting system imports.',
};

export default signedInPage(({ actor, search }) =>
  oneClientPage(actor, search, HEADING, async (clientId, accountOptions) => {
    const filters = readFilters(downloadFilterSchema, { clientId, kind: 'extract', cursor: search.cursor });
    const [layouts, backedOut, { count }, history] = await Promise.all([
      listExtractLayouts(actor, clientId),
      listBackedOutItems(actor, { clientId, limit: LIMITS.pageRows }),
      countBackedOutItems(actor, { clientId }),
      loadList(actor, filters, listDownloads, countDownloads),
    ]);
    return (
      <>
        <BackedOutNotice count={count} data={backedOut.data} />
        {mayOrder(actor) && (
          <Card>
            <ExtractForm
              key={clientId}
              clientId={clientId}
              layouts={Object.fromEntries(layouts.map(({ id, name }) => [id, name]))}
              historyVersion={[history.count, ...history.data.map(({ state }) => state)].join()}
            >
              {accountOptions}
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
  }),
);
