import type { ReactNode } from 'react';
import { apiUrl } from '@/components/api/call-api';
import { TextLink } from '@/components/ui/text-link';
import type { AcknowledgmentView } from '@/lib/issues/acknowledgments/acknowledgment-view';
import type { IssueFileDetail } from '@/lib/issues/issue-file-view';

const LABELS: Record<AcknowledgmentView['transactionSet'], string> = {
  '997': '997 (syntax)',
  '824': '824 (result)',
};

export function AcknowledgmentLinks({ file }: { file: IssueFileDetail }): ReactNode {
  if (file.purged) return 'Purged';
  return (
    <span className="flex flex-wrap gap-x-3 gap-y-1.5">
      {file.acknowledgments.map(({ transactionSet }) => (
        <TextLink key={transactionSet} href={apiUrl(`/issue-files/${file.id}/${transactionSet}`)} download>
          {LABELS[transactionSet]}
        </TextLink>
      ))}
    </span>
  );
}
