import type { Metadata } from 'next';
import { signedInPage } from '@/components/page/signed-in-page';
import { ReportLinks } from '@/components/reports/report-links';
import { PageHeader } from '@/components/ui/page-header';
import { hasDuty, maySomewhere, requirePermission } from '@/lib/access/authorize';
import { reportsFor } from '@/lib/reports/catalog';
import { REPORT_GROUPS } from '@/lib/reports/report';
import { reportHref } from '@/lib/reports/report-parts';

export const metadata: Metadata = { title: 'Reports' };

const ACH_BLOCKS = {
  href: '/ach/blocks',
  title: 'ACH Filters and Blocks',
  description: 'What each account allows and blocks today.',
};

const ACCESS_REVIEW = {
  href: '/users/review',
  title: 'Access Review',
  description: 'What each user and API key may do, and which have gone unused.',
};

export default signedInPage(({ actor }) => {
  requirePermission(actor, 'run_reports');
  const listed = reportsFor(actor).filter(({ unlisted }) => !unlisted);
  const controls = [
    ...(maySomewhere(actor, 'view') ? [ACH_BLOCKS] : []),
    ...(hasDuty(actor, 'view_client_access') ? [ACCESS_REVIEW] : []),
  ];

  return (
    <>
      <PageHeader title="Reports" description="Read a report here, or download it as CSV, Excel or PDF." />
      <div className="grid items-start gap-5 lg:grid-cols-2">
        {Object.entries(REPORT_GROUPS).map(([group, label]) => (
          <ReportLinks
            key={group}
            title={label}
            links={listed
              .filter((report) => report.group === group)
              .map(({ id, title, description }) => ({ href: reportHref(id), title, description }))}
          />
        ))}
        <ReportLinks title="Controls" links={controls} />
      </div>
    </>
  );
});
