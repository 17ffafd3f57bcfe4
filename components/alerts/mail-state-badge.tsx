import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/ui/status-badge';
import type { Tone } from '@/components/ui/tone';
import type { MailState } from '@/lib/db/generated/enums';
import type { MailView } from '@/lib/notifications/list-outbox';

export const MAIL_STATE_LABELS: Record<MailState, string> = {
  queued: 'Waiting',
  sent: 'Sent',
  kept: 'Kept here',
  failed: 'Failed',
  expired: 'Too late',
};

const TONES: Record<MailState, Tone> = {
  queued: 'info',
  sent: 'success',
  kept: 'neutral',
  failed: 'danger',
  expired: 'warning',
};

export function MailStateBadge({ mail: { state, lastFailure } }: { mail: MailView }): ReactNode {
  if (state === 'queued' && lastFailure !== null)
    return <StatusBadge tone="warning">Trying again</StatusBadge>;
  return <StatusBadge tone={TONES[state]}>{MAIL_STATE_LABELS[state]}</StatusBadge>;
}
