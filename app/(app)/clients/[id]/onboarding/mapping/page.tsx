import type { Metadata } from 'next';
import { MappingWizard } from '@/components/clients/onboarding/mapping-wizard';
import { stepHref } from '@/components/clients/onboarding/stages';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { requireDuty } from '@/lib/access/authorize';
import { getClient } from '@/lib/clients/get-client';
import { draftIfHeld } from '@/lib/drafts/get-draft';

export const metadata: Metadata = { title: 'Add a mapping' };

export default signedInPage(async ({ actor, id, search }) => {
  requireDuty(actor, 'manage_clients');
  const client = await getClient(actor, id);
  return (
    <>
      <PageHeader
        title="Add a mapping"
        description={`For ${client.name}.`}
        back={{ href: stepHref(client.id, 'mapping'), label: 'Onboarding' }}
      />
      <MappingWizard clientId={client.id} draft={await draftIfHeld(actor, search.draft)} />
    </>
  );
});
