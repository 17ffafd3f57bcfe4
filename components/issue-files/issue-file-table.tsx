'use client';

import type { ReactNode } from 'react';
import { AccountName } from '@/components/accounts/account-name';
import { ClientName } from '@/components/accounts/client-name';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Arrival } from '@/components/files/arrival';
import { FileStatusBadge } from '@/components/files/file-status-badge';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { countOf, formatCount } from '@/lib/core/text';
import type { IssueFileView } from '@/lib/issues/issue-file-view';

function accountsOf({ accounts }: IssueFileView): ReactNode {
  if (accounts.length > 1) return countOf(accounts.length, 'account');
  return accounts[0] ? <AccountName of={accounts[0]} /> : <Blank />;
}

const COLUMNS: Column<IssueFileView>[] = [
  {
    id: 'name',
    header: 'File and mapping',
    width: 'grow',
    cell: (file) => (
      <>
        {file.name}
        <span className="block text-xs font-normal text-muted">{file.mappingName}</span>
      </>
    ),
  },
  {
    id: 'account',
    header: 'Account',
    cell: (file) => (
      <>
        {accountsOf(file)}
        <ClientName of={file} />
      </>
    ),
  },
  { id: 'received', header: 'Submitted', cell: (file) => <Arrival file={file} /> },
  { id: 'status', header: 'Status', cell: (file) => <FileStatusBadge status={file.status} /> },
  { id: 'items', header: 'Items', cell: (file) => formatCount(file.itemCount), align: 'right' },
  {
    id: 'amount',
    header: 'Amount',
    cell: (file) => <Amount cents={file.totalCents} />,
    align: 'right',
    phone: 'figure',
  },
];

export function IssueFileTable(list: ListProps<IssueFileView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Issued check files"
      noun="file"
      columns={COLUMNS}
      rowHref={({ id }) => `/issue-files/${id}`}
    />
  );
}
