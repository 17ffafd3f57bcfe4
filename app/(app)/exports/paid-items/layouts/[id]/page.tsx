import type { Metadata } from 'next';
import { DeleteLayoutButton } from '@/components/extracts/delete-layout-button';
import { LayoutEditor } from '@/components/extracts/layout-editor';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { requireMayOrder } from '@/lib/downloads/download-rights';
import { getExtractLayout } from '@/lib/exports/paid-extract/find-layouts';

export const metadata: Metadata = { title: 'Extract layout' };

export default signedInPage(async ({ actor, id }) => {
  const layout = await getExtractLayout(actor, id);
  requireMayOrder(actor);
  const href = `/exports/paid-items?clientId=${layout.clientId}`;
  return (
    <>
      <PageHeader
        back={{ href, label: 'Paid items extract' }}
        title={layout.name}
        description="After a change, the items that this layout has extracted stay extracted."
        actions={<DeleteLayoutButton id={layout.id} name={layout.name} doneHref={href} />}
      />
      <LayoutEditor layout={layout} doneHref={href} />
    </>
  );
});
