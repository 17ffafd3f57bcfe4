import type { Metadata } from 'next';
import { HistoryLink } from '@/components/audit/history-link';
import { signedInPage } from '@/components/page/signed-in-page';
import { Card } from '@/components/ui/card';
import { DescriptionList } from '@/components/ui/description-list';
import { Instant } from '@/components/ui/instant';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { TextLink } from '@/components/ui/text-link';
import { EndpointBadge } from '@/components/webhooks/badges';
import { DeliveryLog } from '@/components/webhooks/delivery-log';
import { EndpointActions } from '@/components/webhooks/endpoint-actions';
import { EndpointNotice } from '@/components/webhooks/endpoint-notice';
import { hasDuty } from '@/lib/access/authorize';
import { dutyToManage } from '@/lib/users/sides';
import { seesAllEvents } from '@/lib/webhooks/endpoints/endpoint-rights';
import { getEndpoint } from '@/lib/webhooks/endpoints/get-endpoint';
import { labelOfEvent } from '@/lib/webhooks/event-catalog';

export const metadata: Metadata = { title: 'Webhook endpoint' };

export default signedInPage(async ({ actor, id, search }) => {
  const endpoint = await getEndpoint(actor, id);
  const { makerId, previousSecretUntil } = endpoint;
  const maker = makerId && <TextLink href={`/users/${makerId}`}>{endpoint.makerName}</TextLink>;

  return (
    <>
      <PageHeader
        back={{ href: '/webhooks', label: 'Webhooks' }}
        title={endpoint.name}
        badge={<EndpointBadge endpoint={endpoint} />}
        actions={
          <>
            <HistoryLink actor={actor} subjectType="webhook" subjectId={endpoint.id} />
            {hasDuty(actor, dutyToManage(endpoint.clientId)) && (
              <EndpointActions endpoint={endpoint} mayDirect={seesAllEvents(actor)} />
            )}
          </>
        }
      />
      <EndpointNotice endpoint={endpoint} />
      <Card>
        <DescriptionList
          items={[
            { label: 'URL', value: endpoint.url },
            { label: 'Events', value: endpoint.events.map(labelOfEvent).join(', ') },
            { label: 'Belongs to', value: endpoint.clientName ?? 'The bank itself' },
            { label: 'Tied to', value: maker ?? 'Nobody' },
            ...(previousSecretUntil
              ? [{ label: 'Old secret signs until', value: <Instant at={previousSecretUntil} /> }]
              : []),
          ]}
        />
      </Card>
      {seesAllEvents(actor) ? (
        <DeliveryLog actor={actor} endpoint={endpoint} search={search} />
      ) : (
        <Notice>
          Its deliveries tell of every account, so only an admin who can view them all sees them.
        </Notice>
      )}
    </>
  );
});
