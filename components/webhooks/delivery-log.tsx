import type { ReactNode } from 'react';
import { hrefWith } from '@/components/page/href-with';
import { NoMatch } from '@/components/page/no-match';
import { loadList, readFilters } from '@/components/page/read-filters';
import type { Search } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { EmptyState } from '@/components/ui/empty-state';
import { Tabs } from '@/components/ui/tabs';
import type { Actor } from '@/lib/access/actor';
import { LIMITS } from '@/lib/core/limits';
import {
  deliveryFilterSchema,
  listDeliveries,
  tallyDeliveries,
} from '@/lib/webhooks/deliveries/list-deliveries';
import { mayDirectEvents } from '@/lib/webhooks/endpoints/endpoint-rights';
import type { EndpointView } from '@/lib/webhooks/endpoints/endpoint-view';
import { DELIVERY_STATE_LABELS } from './badges';
import { DeliveryTable } from './delivery-tables';
import { RefreshWhileSending } from './refresh-while-sending';
import { SendButton } from './send-button';

const UNDELIVERED = ['queued', 'failed'] as const;

interface DeliveryLogProps {
  actor: Actor;
  endpoint: EndpointView;
  search: Search;
}

export async function DeliveryLog({ actor, endpoint, search }: DeliveryLogProps): Promise<ReactNode> {
  const { id: endpointId, clientId } = endpoint;
  const path = `/webhooks/${endpointId}`;
  const filters = readFilters(deliveryFilterSchema, { ...search, endpointId });
  const list = await loadList(actor, filters, listDeliveries, tallyDeliveries);
  const tabs = await Promise.all(
    UNDELIVERED.map(async (state) => ({
      href: hrefWith(path, {}, { state }),
      label: DELIVERY_STATE_LABELS[state],
      current: state === search.state,
      ...(await tallyDeliveries(actor, { endpointId, state })),
    })),
  );
  const actions = endpoint.state === 'active' && mayDirectEvents(actor, clientId) && (
    <>
      {tabs.some(({ count }) => count > 0) && (
        <SendButton path={`/webhook-endpoints/${endpointId}/resend`}>Resend all undelivered</SendButton>
      )}
      <SendButton path={`/webhook-endpoints/${endpointId}/test`}>Send a test</SendButton>
    </>
  );
  const empty = search.state ? (
    <NoMatch noun="deliveries" filters={filters} resetHref={path} />
  ) : (
    <EmptyState kind="nothing-yet" title="No deliveries yet">
      Each event will be listed here, with what the receiver answered.
    </EmptyState>
  );

  return (
    <Card flush title="Deliveries" description={`Kept for ${LIMITS.webhookKeptDays} days.`} actions={actions}>
      <div className="[&_ul]:px-4">
        <Tabs
          label="Which deliveries"
          tabs={[{ href: path, label: 'All', current: !search.state }, ...tabs]}
        />
      </div>
      <DeliveryTable {...list} empty={empty} />
      <RefreshWhileSending deliveries={list.data} />
    </Card>
  );
}
