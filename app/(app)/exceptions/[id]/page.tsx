import type { Metadata } from 'next';
import { ExceptionDetail } from '@/components/exceptions/exception-detail';
import { rightsOn } from '@/components/exceptions/rights';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { getException } from '@/lib/exceptions/get-exception';

export const metadata: Metadata = { title: 'Exception' };

export default signedInPage(async ({ actor, id }) => {
  const exception = await getException(actor, id);
  return (
    <>
      <PageHeader title="Exception" back={{ href: '/exceptions/history', label: 'Exception history' }} />
      <div className="max-w-2xl">
        <ExceptionDetail exception={exception} key={exception.id} rights={rightsOn(actor, exception)} />
      </div>
    </>
  );
});
