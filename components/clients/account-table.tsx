'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Blank } from '@/components/ui/blank';
import type { AccountView } from '@/lib/clients/account-view';
import { DEFAULT_LABELS } from '@/lib/clients/vocabulary';
import { formatClockTime } from '@/lib/core/format-clock-time';
import { maskAccount } from '@/lib/core/identifiers';
import { describeServices } from './describe-services';
import { StateBadge } from './state-badge';

const NICKNAME: Column<AccountView> = {
  id: 'nickname',
  header: 'Account',
  cell: ({ nickname }) => nickname,
  width: 'grow',
};

const SETTINGS: Column<AccountView>[] = [
  { id: 'services', header: 'Services', cell: describeServices },
  { id: 'cutoff', header: 'Cutoff', cell: ({ cutoffTime }) => formatClockTime(cutoffTime) },
  {
    id: 'checkDefault',
    header: 'Check default',
    cell: ({ checkService, defaultDecision }) =>
      checkService === 'off' ? <Blank /> : DEFAULT_LABELS[defaultDecision],
  },
  {
    id: 'achDefault',
    header: 'ACH default',
    cell: ({ achService, achDefaultDecision }) =>
      achService ? DEFAULT_LABELS[achDefaultDecision] : <Blank />,
  },
];

const OF_CLIENT: Column<AccountView>[] = [
  NICKNAME,
  { id: 'number', header: 'Number', cell: ({ number }) => maskAccount(number) },
  ...SETTINGS,
  { id: 'state', header: 'Status', cell: (account) => <StateBadge of={account} />, phone: 'figure' },
];

const OF_IMPORT: Column<AccountView>[] = [
  NICKNAME,
  { id: 'client', header: 'Client', cell: ({ clientName }) => clientName, width: 'grow' },
  { id: 'number', header: 'Number', cell: ({ number }) => number },
  ...SETTINGS,
];

export function AccountTable(list: ListProps<AccountView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Accounts"
      noun="account"
      columns={OF_CLIENT}
      rowHref={({ id }) => `/clients/accounts/${id}`}
    />
  );
}

/** Numbers are shown whole, since they are what the reader must check. */
export function ImportedAccountTable(list: ListProps<AccountView>): ReactNode {
  return <DataTable {...list} caption="Accounts to add" noun="account" columns={OF_IMPORT} />;
}
