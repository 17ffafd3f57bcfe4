'use client';

import type { ReactNode } from 'react';
import { ACCOUNT_COLUMN } from '@/components/accounts/account-column';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { DateText } from '@/components/ui/date-text';
import { Instant } from '@/components/ui/instant';
import type { ExceptionView } from '@/lib/exceptions/exception-view';
import { AMOUNT_COLUMN, ITEM_COLUMN, reasonsOf } from './exception-columns';
import { OutcomeBadge } from './outcome-badge';

const COLUMNS: Column<ExceptionView>[] = [
  { ...ITEM_COLUMN, width: 'fill' },
  { id: 'reason', header: 'Reason', cell: reasonsOf, width: 'grow', phone: 'subtitle' },
  ACCOUNT_COLUMN,
  {
    id: 'posted',
    header: 'Posted',
    cell: (exception) => <DateText date={exception.postedDate} />,
    phone: 'hidden',
  },
  {
    id: 'deadline',
    header: 'Cutoff',
    cell: (exception) => <Instant at={exception.deadline} format="date" />,
    sortable: 'desc',
  },
  { id: 'outcome', header: 'Outcome', cell: (exception) => <OutcomeBadge exception={exception} /> },
  AMOUNT_COLUMN,
];

export function HistoryTable(list: ListProps<ExceptionView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Exception history"
      noun="exception"
      columns={COLUMNS}
      defaultSort={{ id: 'deadline', order: 'desc' }}
      rowHref={({ id }) => `/exceptions/${id}`}
    />
  );
}
