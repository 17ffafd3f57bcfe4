import type { ReactNode } from 'react';
import { DescriptionList } from '@/components/ui/description-list';
import type { AchEntryDetail } from '@/lib/ach/entries/entry-view';
import { CHANGE_LABELS, codeWithLabel, RETURN_LABELS } from './code-labels';
import { InternationalDetails } from './international-details';
import { RemittanceTable } from './remittance-table';

function Written({ text }: { text: string }): ReactNode {
  return <p className="rounded-md bg-sunken px-3 py-2 text-sm wrap-anywhere whitespace-pre-wrap">{text}</p>;
}

/** What the originator sent with an entry. */
export function Addenda({ entry }: { entry: AchEntryDetail }): ReactNode {
  const { returned, change, international, remittance, paymentText } = entry;
  if (!returned && !change && !international && paymentText === null) {
    return <p className="text-muted">The originator sent no details with this entry.</p>;
  }
  const hasLines = remittance.lines.length > 0;

  return (
    <div className="space-y-4">
      {returned && (
        <DescriptionList
          items={[
            { label: 'Return reason', value: codeWithLabel(RETURN_LABELS, returned.code) },
            { label: 'Original trace number', value: returned.originalTrace },
          ]}
        />
      )}
      {change && (
        <DescriptionList
          items={[
            { label: 'To be corrected', value: codeWithLabel(CHANGE_LABELS, change.code) },
            { label: 'Correct value', value: change.correctedData },
            { label: 'Original trace number', value: change.originalTrace },
          ]}
        />
      )}
      {international && <InternationalDetails detail={international} />}
      {hasLines && <RemittanceTable lines={remittance.lines} amountCents={entry.amountCents} />}
      {remittance.otherText.length > 0 && <Written text={remittance.otherText.join('\n')} />}
      {hasLines && paymentText !== null && (
        <details className="space-y-2">
          <summary className="w-fit cursor-pointer rounded-xs text-sm font-medium text-muted">
            The text as it was sent
          </summary>
          <Written text={paymentText} />
        </details>
      )}
    </div>
  );
}
