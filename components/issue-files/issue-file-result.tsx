import type { ReactNode } from 'react';
import { ButtonLink } from '@/components/ui/button';
import { Notice } from '@/components/ui/notice';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import type { IssueFileDetail } from '@/lib/issues/issue-file-view';

/** What became of a file, in a sentence. */
export function IssueFileResult({
  file,
  mayUpload,
}: {
  file: IssueFileDetail;
  mayUpload: boolean;
}): ReactNode {
  const loaded = countOf(file.loadedCount, 'row was', 'rows were');
  switch (file.status) {
    case 'processed':
      return <Notice tone="success" title={`${loaded} loaded, for ${formatDollars(file.totalCents)}`} />;
    case 'processed_with_exceptions':
      return (
        <Notice
          tone="warning"
          title={`${loaded} loaded, and ${countOf(file.skippedCount, 'was', 'were')} skipped`}
        >
          Each skipped row is listed below with its reason. The rest need nothing more.
        </Notice>
      );
    case 'rejected':
      return (
        <Notice
          tone="danger"
          title="Nothing was loaded"
          action={mayUpload && <ButtonLink href="/issue-files/new">Submit a corrected file</ButtonLink>}
        >
          {file.betterMapping?.message ??
            'A file is loaded whole or not at all. What stopped this one is listed below.'}
        </Notice>
      );
    default:
      return null;
  }
}
