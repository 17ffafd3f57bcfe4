'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { StatusBadge } from '@/components/ui/status-badge';
import type { ClientSummary } from '@/lib/clients/list-clients';
import { MISSING_STEP_LABELS } from '@/lib/clients/vocabulary';
import { formatCount } from '@/lib/core/text';
import { StateBadge } from './state-badge';

function Status(client: ClientSummary): ReactNode {
  const [missing] = client.missingSteps;
  return missing ? (
    <StatusBadge tone="warning">{MISSING_STEP_LABELS[missing]}</StatusBadge>
  ) : (
    <StateBadge of={client} />
  );
}

const COLUMNS: Column<ClientSummary>[] = [
  { id: 'name', header: 'Client', cell: ({ name }) => name, width: 'fill' },
  {
    id: 'accounts',
    header: 'Open accounts',
    cell: (client) => formatCount(client.openAccountCount),
    align: 'right',
  },
  { id: 'users', header: 'Users', cell: (client) => formatCount(client.userCount), align: 'right' },
  {
    id: 'approval',
    header: 'Dual approval',
    cell: (client) => (client.approvalKinds.length > 0 ? 'On' : 'Off'),
  },
  { id: 'state', header: 'Status', cell: (client) => <Status {...client} />, phone: 'figure' },
];

export function ClientTable(list: ListProps<ClientSummary>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Clients"
      noun="client"
      columns={COLUMNS}
      rowHref={({ id }) => `/clients/${id}`}
    />
  );
}
