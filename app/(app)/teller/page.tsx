import type { Metadata } from 'next';
import { signedInPage } from '@/components/page/signed-in-page';
import { TellerForm } from '@/components/teller/teller-form';
import { PageHeader } from '@/components/ui/page-header';
import { requireDuty } from '@/lib/access/authorize';

export const metadata: Metadata = { title: 'Verify a check' };

export default signedInPage(({ actor }) => {
  requireDuty(actor, 'verify_checks');
  return (
    <div className="flex max-w-3xl flex-col gap-5">
      <PageHeader
        title="Verify a check"
        description="Compare a check at the counter with what the client issued."
      />
      <TellerForm />
    </div>
  );
});
