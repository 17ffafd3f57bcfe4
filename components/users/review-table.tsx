'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable } from '@/components/data-table/data-table';
import { Blank } from '@/components/ui/blank';
import { EmptyState } from '@/components/ui/empty-state';
import { StatusBadge } from '@/components/ui/status-badge';
import { ROLES } from '@/lib/access/roles';
import type { SideReview } from '@/lib/users/review-access';
import { keyNoun } from '@/lib/users/vocabulary';
import { AccessBadge } from './access-badge';
import { LastUse, Rights } from './holder-cells';

type Holder = SideReview['users' | 'apiKeys'][number];

function describeHolder(holder: Holder): ReactNode {
  return (
    <>
      {holder.name}
      <span className="block text-xs font-normal text-muted">
        {'email' in holder ? holder.email : `${keyNoun(holder)} ${holder.prefix}…`}
      </span>
    </>
  );
}

function standingOf({ status, dormant }: Holder): ReactNode {
  return (
    <span className="flex flex-col items-start gap-1">
      <AccessBadge status={status} />
      {dormant && <StatusBadge tone="warning">Dormant</StatusBadge>}
    </span>
  );
}

const COLUMNS: Column<Holder>[] = [
  { id: 'name', header: 'User or key', cell: describeHolder },
  { id: 'role', header: 'Role', cell: ({ role }) => ROLES[role].label },
  {
    id: 'rights',
    header: 'May do',
    width: 'fill',
    phone: 'subtitle',
    cell: (holder) => <Rights of={holder} />,
  },
  {
    id: 'twoStep',
    header: 'Two-step',
    cell: (holder) => ('email' in holder ? holder.secondFactor ? 'On' : 'Off' : <Blank />),
  },
  {
    id: 'lastUse',
    header: 'Last use',
    cell: (holder) => (
      <LastUse format="date" at={'email' in holder ? holder.lastSignInAt : holder.lastUsedAt} />
    ),
  },
  { id: 'status', header: 'Status', phone: 'figure', cell: standingOf },
];

export function ReviewTable({ side, caption }: { side: SideReview; caption: string }): ReactNode {
  return (
    <DataTable
      caption={caption}
      columns={COLUMNS}
      data={[...side.users, ...side.apiKeys]}
      parameterPrefix="side"
      rowHref={(holder) => `${'email' in holder ? '/users' : '/api-keys'}/${holder.id}`}
      empty={<EmptyState kind="nothing-yet" title="No users or keys" />}
    />
  );
}
