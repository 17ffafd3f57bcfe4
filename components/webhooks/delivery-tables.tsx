'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Blank } from '@/components/ui/blank';
import { Instant } from '@/components/ui/instant';
import { formatCount } from '@/lib/core/text';
import type { AttemptView, DeliveryView } from '@/lib/webhooks/deliveries/delivery-view';
import { labelOfEvent } from '@/lib/webhooks/event-catalog';
import { DeliveryBadge } from './badges';

function resultOf(attempt: AttemptView | null): ReactNode {
  return attempt ? (attempt.failure ?? `The receiver answered ${String(attempt.status)}.`) : <Blank />;
}

const DELIVERY_COLUMNS: Column<DeliveryView>[] = [
  { id: 'event', header: 'Event', cell: ({ type }) => labelOfEvent(type) },
  {
    id: 'occurred',
    header: 'Happened',
    phone: 'subtitle',
    cell: ({ occurredAt }) => <Instant at={occurredAt} />,
  },
  { id: 'result', header: 'Last attempt', width: 'fill', cell: ({ lastAttempt }) => resultOf(lastAttempt) },
  {
    id: 'state',
    header: 'Status',
    phone: 'figure',
    cell: (delivery) => <DeliveryBadge delivery={delivery} />,
  },
];

const ATTEMPT_COLUMNS: Column<AttemptView>[] = [
  { id: 'at', header: 'Tried', cell: ({ at }) => <Instant at={at} /> },
  { id: 'result', header: 'Result', width: 'grow', phone: 'subtitle', cell: resultOf },
  { id: 'response', header: 'Answer', width: 'fill', cell: ({ response }) => response ?? <Blank /> },
  {
    id: 'duration',
    header: 'Took',
    align: 'right',
    phone: 'figure',
    cell: ({ durationMilliseconds }) => `${formatCount(durationMilliseconds)} ms`,
  },
];

export function DeliveryTable(list: ListProps<DeliveryView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Deliveries"
      noun="delivery"
      pluralNoun="deliveries"
      columns={DELIVERY_COLUMNS}
      rowHref={({ id }) => `/webhooks/deliveries/${id}`}
    />
  );
}

export function AttemptTable(list: ListProps<AttemptView>): ReactNode {
  return <DataTable {...list} caption="Attempts" columns={ATTEMPT_COLUMNS} />;
}
