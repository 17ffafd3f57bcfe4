'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Arrival } from '@/components/files/arrival';
import { FileStatusBadge } from '@/components/files/file-status-badge';
import { Amount } from '@/components/ui/amount';
import { formatCount } from '@/lib/core/text';
import type { PresentmentFileView } from '@/lib/presentment/presentment-file-view';

const COLUMNS: Column<PresentmentFileView>[] = [
  { id: 'name', header: 'File', cell: (file) => file.name, width: 'grow' },
  { id: 'received', header: 'Loaded', cell: (file) => <Arrival file={file} /> },
  { id: 'status', header: 'Status', cell: (file) => <FileStatusBadge status={file.status} /> },
  { id: 'items', header: 'Items', cell: (file) => formatCount(file.itemCount), align: 'right' },
  { id: 'matched', header: 'Matched', cell: (file) => formatCount(file.matchedCount), align: 'right' },
  {
    id: 'exceptions',
    header: 'Exceptions',
    cell: (file) => formatCount(file.exceptionCount),
    align: 'right',
  },
  { id: 'ignored', header: 'Ignored', cell: (file) => formatCount(file.ignoredCount), align: 'right' },
  {
    id: 'amount',
    header: 'Amount',
    cell: (file) => <Amount cents={file.totalCents} />,
    align: 'right',
    phone: 'figure',
  },
];

export function PresentmentFileTable(list: ListProps<PresentmentFileView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Presentment files"
      noun="file"
      columns={COLUMNS}
      rowHref={({ id }) => `/presentment/${id}`}
    />
  );
}
