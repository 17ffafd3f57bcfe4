'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { ExtendButton } from '@/components/operations/extend-button';
import { Amount } from '@/components/ui/amount';
import { Blank } from '@/components/ui/blank';
import { Instant } from '@/components/ui/instant';
import { StatusBadge } from '@/components/ui/status-badge';
import { TimeLeft } from '@/components/ui/time-left';
import { formatCount } from '@/lib/core/text';
import type { ClientWorkload } from '@/lib/exceptions/list-open-by-client';

type Row = ClientWorkload & { id: string };

const COLUMNS: Column<Row>[] = [
  { id: 'client', header: 'Client', cell: (row) => row.clientName, width: 'grow' },
  { id: 'cutoff', header: 'Cutoff', cell: (row) => <Instant at={row.deadline} format="deadline" /> },
  { id: 'left', header: 'Time left', cell: (row) => <TimeLeft until={row.deadline} /> },
  {
    id: 'late',
    header: 'Late items',
    cell: ({ lateCount }) =>
      lateCount ? <StatusBadge tone="danger">{formatCount(lateCount)} late</StatusBadge> : <Blank />,
  },
  { id: 'count', header: 'To decide', cell: (row) => formatCount(row.count), align: 'right' },
  {
    id: 'amount',
    header: 'Amount',
    cell: (row) => <Amount cents={row.totalCents} />,
    align: 'right',
    phone: 'figure',
  },
];

const WITH_EXTEND: Column<Row>[] = [
  ...COLUMNS,
  {
    id: 'extend',
    header: 'Extend',
    hideHeader: true,
    cell: (row) => <ExtendButton workload={row} />,
    align: 'right',
  },
];

export function WorkloadTable({ mayExtend, ...list }: ListProps<Row> & { mayExtend: boolean }): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Clients with exceptions to decide"
      columns={mayExtend ? WITH_EXTEND : COLUMNS}
      rowHref={(row) => `/exceptions?clientId=${row.clientId}`}
    />
  );
}
