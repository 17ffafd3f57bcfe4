import type { ReactNode } from 'react';
import { StatusBadge } from '@/components/ui/status-badge';
import type { DeliveryView } from '@/lib/webhooks/deliveries/delivery-view';
import type { EndpointView } from '@/lib/webhooks/endpoints/endpoint-view';

export const ENDPOINT_STATE_LABELS = { active: 'Active', paused: 'Paused', disabled: 'Disabled' };
export const DELIVERY_STATE_LABELS = { queued: 'Waiting', failed: 'Given up', delivered: 'Delivered' };

const ENDPOINT_TONES = { active: 'success', paused: 'neutral', disabled: 'danger' } as const;
const DELIVERY_TONES = { queued: 'neutral', failed: 'danger', delivered: 'success' } as const;

export function EndpointBadge({ endpoint: { state, failingSince } }: { endpoint: EndpointView }): ReactNode {
  if (state === 'active' && failingSince) return <StatusBadge tone="warning">Failing</StatusBadge>;
  return <StatusBadge tone={ENDPOINT_TONES[state]}>{ENDPOINT_STATE_LABELS[state]}</StatusBadge>;
}

export function DeliveryBadge({ delivery }: { delivery: DeliveryView }): ReactNode {
  const { state, lastAttempt, nextAttemptAt } = delivery;
  if (nextAttemptAt && lastAttempt?.failure) return <StatusBadge tone="warning">Retrying</StatusBadge>;
  return <StatusBadge tone={DELIVERY_TONES[state]}>{DELIVERY_STATE_LABELS[state]}</StatusBadge>;
}
