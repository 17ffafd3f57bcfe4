import type { Metadata } from 'next';
import { LayoutEditor } from '@/components/extracts/layout-editor';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { findClient } from '@/lib/clients/find-client';
import { requireMayOrder } from '@/lib/downloads/download-rights';
import { STANDARD_EXTRACT } from '@/lib/formats/extract/definition';

export const metadata: Metadata = { title: 'Add an extract layout' };

export default signedInPage(async ({ actor, search }) => {
  requireMayOrder(actor);
  const { id: clientId } = await findClient(actor, search.clientId);
  const href = `/exports/paid-items?clientId=${clientId}`;
  return (
    <>
      <PageHeader back={{ href, label: 'Paid items extract' }} title="Add an extract layout" />
      <LayoutEditor layout={{ clientId, name: '', definition: STANDARD_EXTRACT }} doneHref={href} />
    </>
  );
});
