import type { ReactNode } from 'react';
import { TextLink } from '@/components/ui/text-link';
import type { AchEntryDetail } from '@/lib/ach/entries/entry-view';
import { REASON_LABELS } from '@/lib/exceptions/vocabulary';

function explain({ purpose, screened, reasons, asCheck, rule, direction, status }: AchEntryDetail): string {
  if (purpose !== 'payment') return 'Prenotes, returns and notifications of change are not screened.';
  if (!screened) return 'It was not screened, because the account did not have ACH Positive Pay.';
  if (reasons.includes('ach_blocked')) return 'A rule blocked it.';
  if (reasons.includes('ach_over_limit')) return 'It went beyond the limits of the rule that allows it.';
  if (reasons.includes('ach_unauthorized')) return 'No rule in force allowed it.';
  if (asCheck && status === 'posted') return 'It is a converted check, and it matched the issued check.';
  if (asCheck) {
    const faults = reasons.map((reason) => REASON_LABELS[reason].toLowerCase()).join(', ');
    return `It is a converted check, and it did not match the register: ${faults}.`;
  }
  return rule ? 'A rule allowed it.' : `No rule blocked this ${direction}.`;
}

/** Why an entry posted, or became an exception. */
export function Screening({ entry }: { entry: AchEntryDetail }): ReactNode {
  const { rule } = entry;
  return (
    <div className="space-y-1">
      <p>{explain(entry)}</p>
      {rule && (
        <p className="wrap-anywhere text-muted">
          The rule now reads: <TextLink href={`/ach/rules/${rule.id}`}>{rule.description}</TextLink>
        </p>
      )}
    </div>
  );
}
