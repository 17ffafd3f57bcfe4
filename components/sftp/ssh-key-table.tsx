'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { EmptyState } from '@/components/ui/empty-state';
import { Instant } from '@/components/ui/instant';
import { AccessBadge } from '@/components/users/access-badge';
import { describeReach, LastUse } from '@/components/users/holder-cells';
import type { ApiKeyView } from '@/lib/users/api-key-view';

const COLUMNS: Column<ApiKeyView>[] = [
  { id: 'name', header: 'Name', width: 'grow', cell: ({ name }) => name },
  { id: 'fingerprint', header: 'Fingerprint', phone: 'subtitle', cell: ({ prefix }) => `${prefix}…` },
  { id: 'reach', header: 'Entitled on', cell: describeReach },
  { id: 'lastUse', header: 'Last use', cell: (key) => <LastUse at={key.lastUsedAt} /> },
  { id: 'expires', header: 'Expires', cell: (key) => <Instant at={key.expiresAt} format="date" /> },
  { id: 'status', header: 'Status', phone: 'figure', cell: ({ status }) => <AccessBadge status={status} /> },
];

export function SshKeyTable(list: ListProps<ApiKeyView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="SSH keys"
      noun="key"
      parameterPrefix="keys"
      columns={COLUMNS}
      rowHref={({ id }) => `/api-keys/${id}`}
      empty={
        <EmptyState kind="nothing-yet" title="No keys yet">
          Make a pair with ssh-keygen on the machine that will connect, and add its public half.
        </EmptyState>
      }
    />
  );
}
