import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Tone } from '@/components/ui/tone';
import { CHECK_STATUS_LABELS, type CheckStatus } from '@/lib/checks/check-status';

const TONES: Record<CheckStatus, Tone> = {
  issued: 'info',
  paid: 'success',
  exception: 'warning',
  void: 'neutral',
  stopped: 'danger',
};

export function CheckStatusBadge({ status }: { status: CheckStatus }): ReactNode {
  return <Badge tone={TONES[status]}>{CHECK_STATUS_LABELS[status]}</Badge>;
}
