import type { ReactNode } from 'react';
import { Addenda } from '@/components/ach/entries/addenda';
import { Amount } from '@/components/ui/amount';
import { DateText } from '@/components/ui/date-text';
import { DescriptionList } from '@/components/ui/description-list';
import { TextLink } from '@/components/ui/text-link';
import type { AchContext } from '@/lib/exceptions/ach-context';
import type { ExceptionView } from '@/lib/exceptions/exception-view';

interface AchFactsProps {
  exception: ExceptionView;
  /** Missing until it has loaded. */
  context: AchContext | null | undefined;
}

/** Who sent an ACH entry, and what they said of it. */
export function AchFacts({ exception: { ach, amountCents, postedDate }, context }: AchFactsProps): ReactNode {
  if (!ach) return null;
  // A converted check shows these beside its issue.
  const ownFacts = [
    { label: 'Amount', value: <Amount cents={amountCents} /> },
    { label: 'Posted', value: <DateText date={postedDate} /> },
  ];
  return (
    <div className="space-y-3 rounded-md border p-3">
      <DescriptionList
        layout="grid"
        items={[
          { label: ach.asCheck ? 'Converted to ACH by' : 'Originator', value: ach.companyName || null },
          { label: 'Company ID', value: ach.companyId || null },
          { label: 'SEC code', value: ach.secCode },
          { label: 'Description', value: ach.description },
          ...(ach.asCheck ? [] : ownFacts),
        ]}
      />
      {context?.entry.rule && (
        <p className="text-sm wrap-anywhere">
          Your rule now reads:{' '}
          <TextLink href={`/ach/rules/${context.entry.rule.id}`}>{context.entry.rule.description}</TextLink>
        </p>
      )}
      {context && context.entry.addendaCount > 0 && <Addenda entry={context.entry} />}
    </div>
  );
}
