import type { ReactNode } from 'react';
import { Instant } from '@/components/ui/instant';
import type { DecisionView } from '@/lib/exceptions/exception-view';
import { RETURN_REASON_LABELS } from '@/lib/exceptions/vocabulary';

function describe({ source, decision, returnReason, by, byBank }: DecisionView): string {
  const reason = returnReason ? `: ${RETURN_REASON_LABELS[returnReason]}` : '';
  switch (source) {
    case 'person':
      return `${by ?? ''}${byBank ? ', for you at the bank,' : ''} chose to ${decision}${reason}`;
    case 'default':
      return `${decision === 'pay' ? 'Paid' : 'Returned'} by default at the cutoff${reason}`;
    case 'late_issue':
      return 'Paid when its issue arrived and matched';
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
            <p>{describe(entry)}</p>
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
