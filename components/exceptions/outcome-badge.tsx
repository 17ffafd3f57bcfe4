import { Check, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { StatusBadge } from '@/components/ui/status-badge';
import type { ExceptionView } from '@/lib/exceptions/exception-view';

export function OutcomeBadge({
  exception: { state, decision, final },
}: {
  exception: ExceptionView;
}): ReactNode {
  if (state === 'open')
    return <StatusBadge tone="warning">{final ? 'Not decided' : 'Needs a decision'}</StatusBadge>;
  if (state === 'awaiting_approval') return <StatusBadge tone="info">Awaiting approval</StatusBadge>;

  const suffix = state === 'defaulted' ? ' by default' : '';
  return decision === 'pay' ? (
    <Badge tone="success" icon={<Check />}>
      {state === 'resolved' ? 'Resolved' : final ? `Paid${suffix}` : 'Pay'}
    </Badge>
  ) : (
    <Badge tone="danger" icon={<Undo2 />}>
      {final ? `Returned${suffix}` : 'Return'}
    </Badge>
  );
}
