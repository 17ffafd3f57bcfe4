import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/ui/status-badge';
import type { Tone } from '@/components/ui/tone';
import {
  KEY_STATUS_LABELS,
  type KeyStatus,
  USER_STATUS_LABELS,
  type UserStatus,
} from '@/lib/users/vocabulary';

const LABELS = { ...USER_STATUS_LABELS, ...KEY_STATUS_LABELS };

const TONES: Record<UserStatus | KeyStatus, Tone> = {
  invited: 'info',
  active: 'success',
  locked: 'danger',
  expired: 'warning',
  disabled: 'neutral',
  revoked: 'neutral',
  client_closed: 'neutral',
};

export function AccessBadge({ status }: { status: UserStatus | KeyStatus }): ReactNode {
  return <StatusBadge tone={TONES[status]}>{LABELS[status]}</StatusBadge>;
}
