'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Instant } from '@/components/ui/instant';
import { AccessBadge } from '@/components/users/access-badge';
import { describeReach, LastUse, RoleAndClient } from '@/components/users/holder-cells';
import type { ApiKeyView } from '@/lib/users/api-key-view';

const COLUMNS: Column<ApiKeyView>[] = [
  { id: 'name', header: 'Name', width: 'grow', cell: ({ name }) => name },
  {
    id: 'prefix',
    header: 'Begins with',
    phone: 'subtitle',
    cell: ({ prefix, sshFingerprint }) => `${prefix}…${sshFingerprint ? ' (SSH)' : ''}`,
  },
  { id: 'role', header: 'Acts as', width: 'grow', cell: (key) => <RoleAndClient of={key} /> },
  { id: 'reach', header: 'Entitled on', cell: describeReach },
  { id: 'lastUse', header: 'Last use', cell: (key) => <LastUse at={key.lastUsedAt} format="date" /> },
  { id: 'expires', header: 'Expires', cell: (key) => <Instant at={key.expiresAt} format="date" /> },
  { id: 'status', header: 'Status', phone: 'figure', cell: ({ status }) => <AccessBadge status={status} /> },
];

export function KeyTable(list: ListProps<ApiKeyView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="API keys"
      noun="key"
      columns={COLUMNS}
      rowHref={({ id }) => `/api-keys/${id}`}
    />
  );
}
