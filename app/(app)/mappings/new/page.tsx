import type { Metadata } from 'next';
import { Wizard } from '@/components/mappings/wizard/wizard';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { requirePermission } from '@/lib/access/authorize';
import { findClient } from '@/lib/clients/find-client';
import { draftIfHeld } from '@/lib/drafts/get-draft';
import { TABLE_LAYOUTS } from '@/lib/formats/issue-file/layouts';

export const metadata: Metadata = { title: 'Add a mapping' };

export default signedInPage(async ({ actor, search }) => {
  requirePermission(actor, 'keep_mappings');
  const client = search.clientId ? await findClient(actor, search.clientId) : undefined;
  const layout = TABLE_LAYOUTS.find(({ id }) => id === search.layout);
  return (
    <>
      <PageHeader
        title="Add a mapping"
        description={client && `For ${client.name}.`}
        back={{ href: '/mappings', label: 'File mappings' }}
      />
      <Wizard
        start={layout && { name: `Copy of ${layout.name}`, definition: layout.mapping }}
        draft={await draftIfHeld(actor, search.draft)}
        clientId={client?.id}
        isBanks={actor.clientId === null && !client}
      />
    </>
  );
});
