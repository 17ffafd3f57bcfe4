import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { Stat, StatRow } from '@/components/ui/stat';
import { countOf, formatCount } from '@/lib/core/text';
import { FILE_FORMATS } from '@/lib/formats/tabular/file-formats';
import type { ReportView } from '@/lib/reports/report-view';
import { ReportCell } from './report-cell';
import { ReportTable } from './report-table';

function describePrinting({ data, count }: ReportView): string[] {
  if (data.length === count) return [];
  const { mostRows } = FILE_FORMATS.pdf;
  const advice =
    count > mostRows
      ? `A PDF holds at most ${formatCount(mostRows)}, so narrow the filters to print.`
      : 'To print them all, download the PDF.';
  return [`This page shows ${formatCount(data.length)} of ${countOf(count, 'row')}. ${advice}`];
}

export function ReportBody({ view, empty }: { view: ReportView; empty: ReactNode }): ReactNode {
  const notes = [...view.notes, ...describePrinting(view)];
  return (
    <>
      {view.count > 0 && view.summary.length > 0 && (
        <StatRow>
          {view.summary.map(({ label, type, value, count, href }) => (
            <Stat
              key={label}
              label={label}
              figure={<ReportCell type={type} value={value} />}
              detail={count !== null && countOf(count, 'item')}
              href={href ?? undefined}
            />
          ))}
        </StatRow>
      )}
      <Card flush title={view.filters.join(' · ')} description={notes.join(' ')}>
        <ReportTable view={view} empty={empty} />
      </Card>
    </>
  );
}
