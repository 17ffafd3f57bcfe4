'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { countOf } from '@/lib/core/text';
import type { EndpointView } from '@/lib/webhooks/endpoints/endpoint-view';
import { EndpointBadge } from './badges';

const BANK_COLUMNS: Column<EndpointView>[] = [
  { id: 'name', header: 'Name', width: 'grow', cell: ({ name }) => name },
  {
    id: 'side',
    header: 'Belongs to',
    width: 'grow',
    cell: ({ clientName }) => clientName ?? 'The bank itself',
  },
  { id: 'url', header: 'URL', width: 'fill', phone: 'subtitle', cell: ({ url }) => url },
  { id: 'events', header: 'Hears of', cell: ({ events }) => countOf(events.length, 'event') },
  {
    id: 'state',
    header: 'Status',
    phone: 'figure',
    cell: (endpoint) => <EndpointBadge endpoint={endpoint} />,
  },
];
const CLIENT_COLUMNS = BANK_COLUMNS.filter(({ id }) => id !== 'side');

export function EndpointTable({
  forBank,
  ...list
}: ListProps<EndpointView> & { forBank: boolean }): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Webhook endpoints"
      noun="endpoint"
      columns={forBank ? BANK_COLUMNS : CLIENT_COLUMNS}
      rowHref={({ id }) => `/webhooks/${id}`}
    />
  );
}
