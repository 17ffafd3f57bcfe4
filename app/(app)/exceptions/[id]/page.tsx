import type { Metadata } from 'next';
import { HistoryLink } from '@/components/audit/history-link';
import { ExceptionDetail } from '@/components/exceptions/exception-detail';
import { rightsOn } from '@/components/exceptions/rights';
import { signedInPage } from '@/components/page/signed-in-page';
import { PageHeader } from '@/components/ui/page-header';
import { formatDate } from '@/lib/core/dates';
import { viewException } from '@/lib/exceptions/get-exception';

export const metadata: Metadata = { title: 'Exception' };

export default signedInPage(async ({ actor, id }) => {
  const exception = await viewException(actor, id);
  return (
    <>
      <PageHeader
        title={`Exception of ${formatDate(exception.postedDate)}`}
        back={{ href: '/exceptions/history', label: 'Exception history' }}
        actions={<HistoryLink actor={actor} subjectType="exception" subjectId={exception.id} />}
      />
      <div className="max-w-2xl">
        <ExceptionDetail exception={exception} key={exception.id} rights={rightsOn(actor, exception)} />
      </div>
    </>
  );
});
