import type { Metadata } from 'next';
import { DownloadTable } from '@/components/downloads/download-table';
import { DownloadsHeader } from '@/components/downloads/downloads-header';
import { loadList, readFilters } from '@/components/page/read-filters';
import { signedInPage } from '@/components/page/signed-in-page';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { countDownloads, downloadFilterSchema, listDownloads } from '@/lib/downloads/list-downloads';

export const metadata: Metadata = { title: 'Downloads' };

const NONE_YET = (
  <EmptyState
    kind="nothing-yet"
    title="No file has been made yet"
    action={<ButtonLink href="/reports">Choose a report</ButtonLink>}
  >
    Schedule a report or an export, and its files will appear here.
  </EmptyState>
);

export default signedInPage(async ({ actor, search: { clientId, cursor } }) => {
  const list = await loadList(
    actor,
    readFilters(downloadFilterSchema, { clientId, cursor }),
    listDownloads,
    countDownloads,
  );
  return (
    <>
      <DownloadsHeader actor={actor} clientId={clientId} tab="files" />
      <Card flush>
        <DownloadTable {...list} of="downloads" empty={NONE_YET} />
      </Card>
    </>
  );
});
