import type { ReactNode } from 'react';
import type { ApiQuery } from '@/components/api/call-api';
import { PrintButton } from '@/components/ui/print-button';
import { TABLE_FORMATS } from '@/lib/formats/tabular/file-formats';
import type { ReportView } from '@/lib/reports/report-view';
import { DownloadButton } from './download-button';

interface ReportActionsProps {
  view: ReportView;
  /** The filters in force, as the API takes them. */
  query: ApiQuery;
}

/** The page offers to print itself only when it holds the whole report. */
export function ReportActions({ view, query }: ReportActionsProps): ReactNode {
  return (
    <>
      {view.data.length === view.count && <PrintButton />}
      {TABLE_FORMATS.map((format) => (
        <DownloadButton key={format} reportId={view.id} format={format} query={query} />
      ))}
    </>
  );
}
