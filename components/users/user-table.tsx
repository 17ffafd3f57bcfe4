'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import type { UserView } from '@/lib/users/user-view';
import { AccessBadge } from './access-badge';
import { describeReach, LastUse, RoleAndClient } from './holder-cells';

const COLUMNS: Column<UserView>[] = [
  { id: 'name', header: 'Name', width: 'grow', cell: ({ name }) => name },
  { id: 'email', header: 'Email address', phone: 'subtitle', cell: ({ email }) => email },
  { id: 'role', header: 'Role', width: 'grow', cell: (user) => <RoleAndClient of={user} /> },
  { id: 'reach', header: 'Entitled on', cell: describeReach },
  { id: 'lastSignIn', header: 'Last sign-in', cell: (user) => <LastUse at={user.lastSignInAt} /> },
  { id: 'status', header: 'Status', phone: 'figure', cell: ({ status }) => <AccessBadge status={status} /> },
];

export function UserTable(list: ListProps<UserView>): ReactNode {
  return (
    <DataTable {...list} caption="Users" noun="user" columns={COLUMNS} rowHref={({ id }) => `/users/${id}`} />
  );
}
