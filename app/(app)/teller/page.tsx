import type { Metadata } from 'next';
import { signedInPage } from '@/components/page/signed-in-page';
import { TellerForm } from '@/components/teller/teller-form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { requireDuty } from '@/lib/access/authorize';
import { formatDollars } from '@/lib/core/money';
import { checkToTryAtTheCounter } from '@/lib/demo/counter-sample';

export const metadata: Metadata = { title: 'Verify a check' };

export default signedInPage(async ({ actor }) => {
  requireDuty(actor, 'verify_checks');
  const sample = await checkToTryAtTheCounter();
  return (
    <div className="flex max-w-3xl flex-col gap-5">
      <PageHeader
        title="Verify a check"
        description="Compare a check at the counter with what the client issued."
      />
      {sample && (
        <Notice tone="neutral" title="A sample check to try">
          Account {sample.account}, check {sample.serial}, for {formatDollars(sample.amountCents)}, to{' '}
          {sample.payee}
        </Notice>
      )}
      <TellerForm />
    </div>
  );
});
