import type { ReactNode } from 'react';
import { TextLink } from '@/components/ui/text-link';
import { formatDate } from '@/lib/core/dates';
import { formatDollars } from '@/lib/core/money';
import type { ExceptionContext } from '@/lib/exceptions/get-context';

const OUTCOMES = { paid: 'paid', pending: 'not settled yet', returned: 'returned' };

export function RelatedRecords({ checkId, file, otherItems = [] }: Partial<ExceptionContext>): ReactNode {
  if (!checkId) return null;
  return (
    <ul aria-label="Related records" className="space-y-1 text-sm wrap-anywhere">
      <li>
        <TextLink href={`/checks/${checkId}`}>This check’s history</TextLink>
        {file && (
          <>
            {' · issued in '}
            <TextLink href={`/issue-files/${file.id}`}>{file.name}</TextLink>
          </>
        )}
      </li>
      {otherItems.map(({ postedDate, amountCents, outcome, exceptionId }, index) => (
        <li key={index}>
          <TextLink href={exceptionId ? `/exceptions/${exceptionId}` : `/checks/${checkId}`}>
            Also presented on {formatDate(postedDate)}
          </TextLink>{' '}
          for {formatDollars(amountCents)}, and {OUTCOMES[outcome]}
        </li>
      ))}
    </ul>
  );
}
