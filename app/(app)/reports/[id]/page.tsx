import type { Metadata } from 'next';
import { ScheduleButton } from '@/components/downloads/schedule-button';
import { NoMatch } from '@/components/page/no-match';
import { signedInPage } from '@/components/page/signed-in-page';
import { loadReport } from '@/components/reports/load-report';
import { ReportActions } from '@/components/reports/report-actions';
import { ReportBody } from '@/components/reports/report-body';
import { ReportFilters } from '@/components/reports/report-filters';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { PageHeader } from '@/components/ui/page-header';
import { mayOrder } from '@/lib/downloads/download-rights';
import { findReport } from '@/lib/reports/catalog';
import { reportHref } from '@/lib/reports/report-parts';

export const metadata: Metadata = { title: 'Report' };

export default signedInPage(async ({ actor, search, id }) => {
  const report = findReport(actor, id);
  const { view, query, narrowed, errors } = await loadReport(actor, report, search);
  const empty = narrowed ? (
    <NoMatch noun="rows" filters={{ errors, narrowed }} resetHref={reportHref(id)} />
  ) : (
    <EmptyState kind={report.emptyIsDone ? 'all-done' : 'nothing-yet'} title={report.empty}>
      {report.filters.dates && 'To look at another time, change the dates above.'}
    </EmptyState>
  );

  return (
    <>
      <PageHeader
        back={{ href: '/reports', label: 'Reports' }}
        title={report.title}
        description={report.description}
        actions={
          view && (
            <>
              <ReportActions view={view} query={query} />
              {mayOrder(actor) && (
                <ScheduleButton
                  title={report.title}
                  subject={{ kind: 'report', id }}
                  query={query}
                  coversOneDay={report.filters.dates?.kind === 'day'}
                />
              )}
            </>
          )
        }
      />
      <ReportFilters actor={actor} report={report} errors={errors} period={view} />
      {view ? <ReportBody view={view} empty={empty} /> : <Card flush>{empty}</Card>}
    </>
  );
});
