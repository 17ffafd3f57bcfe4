import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Tone } from '@/components/ui/tone';
import { ENTRY_STATUS_LABELS, type EntryStatus } from '@/lib/ach/entries/entry-status';

const TONES: Record<EntryStatus, Tone> = {
  posted: 'success',
  awaiting_decision: 'warning',
  paid_by_decision: 'success',
  paid_by_default: 'success',
  to_be_returned: 'danger',
  returned: 'danger',
  prenote: 'neutral',
  incoming_return: 'info',
  notification_of_change: 'info',
};

export function EntryStatusBadge({ status }: { status: EntryStatus }): ReactNode {
  return <Badge tone={TONES[status]}>{ENTRY_STATUS_LABELS[status]}</Badge>;
}
