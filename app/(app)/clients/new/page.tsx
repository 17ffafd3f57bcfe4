import type { Metadata } from 'next';
import { ClientStep } from '@/components/clients/onboarding/client-step';
import { StageBar } from '@/components/clients/onboarding/stage-bar';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { requireDuty } from '@/lib/access/authorize';

export const metadata: Metadata = { title: 'Onboard a client' };

export default signedInPage(({ actor }) => {
  requireDuty(actor, 'manage_clients');
  return (
    <>
      <PageHeader
        title="Onboard a client"
        description="Each step is saved as you go, and you can resume from the client's page."
        back={{ href: '/clients', label: 'Clients' }}
      />
      <StageBar stage="client" />
      <ClientStep />
    </>
  );
});
