import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/ui/status-badge';

export function StateBadge({ of }: { of: { closedAt: string | null } }): ReactNode {
  return of.closedAt ? (
    <StatusBadge tone="neutral">Closed</StatusBadge>
  ) : (
    <StatusBadge tone="success">Open</StatusBadge>
  );
}
