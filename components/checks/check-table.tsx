'use client';

import type { ReactNode } from 'react';
import { ACCOUNT_COLUMN } from '@/components/accounts/account-column';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { DateText } from '@/components/ui/date-text';
import type { CheckView } from '@/lib/checks/check-view';
import { CheckStatusBadge } from './check-status-badge';

const COLUMNS: Column<CheckView>[] = [
  { id: 'serial', header: 'Check', cell: (check) => check.serial, sortable: true },
  {
    id: 'payee',
    header: 'Payee',
    cell: (check) => check.payee ?? <Blank />,
    sortable: true,
    width: 'grow',
    phone: 'subtitle',
  },
  ACCOUNT_COLUMN,
  {
    id: 'issueDate',
    header: 'Issued',
    cell: (check) => <DateText date={check.issueDate} />,
    sortable: 'desc',
  },
  { id: 'paidDate', header: 'Paid', cell: (check) => <DateText date={check.paidDate} />, sortable: 'desc' },
  { id: 'status', header: 'Status', cell: (check) => <CheckStatusBadge status={check.status} /> },
  {
    id: 'amount',
    header: 'Amount',
    cell: (check) => <Amount cents={check.amountCents} />,
    align: 'right',
    sortable: 'desc',
    phone: 'figure',
  },
];

export function CheckTable(list: ListProps<CheckView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Checks"
      noun="check"
      columns={COLUMNS}
      defaultSort={{ id: 'issueDate', order: 'desc' }}
    />
  );
}
