import type { Metadata } from 'next';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { EmptyState } from '@/components/ui/empty-state';
import { Instant } from '@/components/ui/instant';
import { PageHeader } from '@/components/ui/page-header';
import { DeliveryBadge } from '@/components/webhooks/badges';
import { AttemptTable } from '@/components/webhooks/delivery-tables';
import { EndpointNotice } from '@/components/webhooks/endpoint-notice';
import { RefreshWhileSending } from '@/components/webhooks/refresh-while-sending';
import { SendButton } from '@/components/webhooks/send-button';
import { getDelivery } from '@/lib/webhooks/deliveries/get-delivery';
import { mayDirectEvents } from '@/lib/webhooks/endpoints/endpoint-rights';
import { getEndpoint } from '@/lib/webhooks/endpoints/get-endpoint';
import { labelOfEvent } from '@/lib/webhooks/event-catalog';

export const metadata: Metadata = { title: 'Webhook delivery' };

export default signedInPage(async ({ actor, id }) => {
  const delivery = await getDelivery(actor, id);
  const endpoint = await getEndpoint(actor, delivery.endpointId);
  const maySend = endpoint.state === 'active' && mayDirectEvents(actor, endpoint.clientId);

  return (
    <>
      <PageHeader
        back={{ href: `/webhooks/${endpoint.id}`, label: endpoint.name }}
        title={labelOfEvent(delivery.type)}
        badge={<DeliveryBadge delivery={delivery} />}
        actions={
          maySend && <SendButton path={`/webhook-deliveries/${delivery.id}/resend`}>Resend</SendButton>
        }
      />
      {delivery.state !== 'delivered' && <EndpointNotice endpoint={endpoint} />}
      <div className="grid items-start gap-5 lg:grid-cols-2">
        <Card title="Delivery">
          <DescriptionList
            items={[
              { label: 'Happened', value: <Instant at={delivery.occurredAt} /> },
              { label: 'Next attempt', value: <Instant at={delivery.nextAttemptAt} /> },
              { label: 'Webhook ID', value: <code className="text-sm">{delivery.id}</code> },
            ]}
          />
        </Card>
        <Card title="Body" description="It is signed and sent without the line breaks.">
          <pre className="rounded-md bg-sunken p-3 font-mono text-sm wrap-anywhere whitespace-pre-wrap">
            {JSON.stringify(JSON.parse(delivery.body), null, 2)}
          </pre>
        </Card>
      </div>
      <Card flush title="Attempts">
        <AttemptTable
          data={delivery.attempts}
          empty={<EmptyState kind="nothing-yet" title="Not tried yet" />}
        />
      </Card>
      <RefreshWhileSending deliveries={[delivery]} />
    </>
  );
});
