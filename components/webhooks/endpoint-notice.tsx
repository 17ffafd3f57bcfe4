import type { ReactNode } from 'react';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import { LIMITS } from '@/lib/core/limits';
import type { EndpointView } from '@/lib/webhooks/endpoints/endpoint-view';

/** Why an endpoint is not receiving, if it is not. */
export function EndpointNotice({
  endpoint: { state, stateNote, failingSince },
}: {
  endpoint: EndpointView;
}): ReactNode {
  if (state === 'disabled') {
    return (
      <Notice tone="danger" title={stateNote}>
        New events are not kept for it until it is resumed.
      </Notice>
    );
  }
  if (state === 'paused')
    return (
      <Notice>
        Nothing is sent while it is paused. Its events wait for up to {LIMITS.webhookKeptDays} days.
      </Notice>
    );
  return (
    failingSince && (
      <Notice tone="warning">
        No attempt has succeeded since <Instant at={failingSince} />. Each event is tried for about three
        days.
      </Notice>
    )
  );
}
