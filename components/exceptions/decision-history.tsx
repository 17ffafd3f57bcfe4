import type { ReactNode } from 'react';
import { Instant } from '@/components/ui/instant';
import type { DecisionView } from '@/lib/exceptions/exception-view';
import { RETURN_REASON_LABELS } from '@/lib/exceptions/vocabulary';

export function describeStep({ source, decision, returnReason, by, byBank }: DecisionView): string {
  const reason = returnReason ? `: ${RETURN_REASON_LABELS[returnReason]}` : '';
  const who = `${by ?? ''}${byBank ? ', at the bank,' : ''}`;
  switch (source) {
    case 'person':
      return `${who} chose to ${decision ?? ''}${reason}`;
    case 'request':
      return `${who} asked to pay, which needs approval`;
    case 'approval':
      return `${who} approved the payment`;
    case 'rejection':
      return `${who} rejected the payment`;
    case 'lapse':
      return 'The reasons changed, so the request to pay lapsed';
    case 'correction':
      return `${who} corrected the check number`;
    case 'default':
      return `${decision === 'pay' ? 'Paid' : 'Returned'} by default at the cutoff${reason}`;
    case 'late_issue':
      return 'Paid once it matched';
  }
}

export function DecisionHistory({ history }: { history: readonly DecisionView[] }): ReactNode {
  if (history.length === 0) return null;
  return (
    <section>
      <h3 className="mb-2 text-xs font-medium text-muted">History</h3>
      <ol className="space-y-2 border-l pl-3 text-sm">
        {history.map((entry, index) => (
          <li key={history.length - index} className="wrap-anywhere">
            <p>{describeStep(entry)}</p>
            {entry.note && <p className="whitespace-pre-wrap italic">“{entry.note}”</p>}
            <p className="text-xs text-muted">
              <Instant at={entry.at} />
            </p>
          </li>
        ))}
      </ol>
    </section>
  );
}
