'use client';

import type { ReactNode } from 'react';
import { apiUrl } from '@/components/api/call-api';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Amount } from '@/components/ui/amount';
import { DateText } from '@/components/ui/date-text';
import { EmptyState } from '@/components/ui/empty-state';
import { Instant } from '@/components/ui/instant';
import { StatusBadge } from '@/components/ui/status-badge';
import { TextLink } from '@/components/ui/text-link';
import { formatCount } from '@/lib/core/text';
import type { OutgoingFileView } from '@/lib/returns/list-outgoing-files';

const CONTENTS: Record<OutgoingFileView['kind'], string> = {
  check_returns: 'Returned checks, as X9',
  ach_returns: 'Returned ACH entries, as NACHA',
  decisions: 'Decisions, for the core',
};

const COLUMNS: Column<OutgoingFileView>[] = [
  {
    id: 'name',
    header: 'File',
    width: 'grow',
    cell: ({ id, name, byHandCount, purged }) => (
      <>
        {purged ? (
          `${name} (purged)`
        ) : (
          <TextLink href={apiUrl(`/outgoing-files/${id}/content`)} download>
            <span className="@4xl:whitespace-nowrap">{name}</span>
          </TextLink>
        )}{' '}
        {byHandCount > 0 && (
          <StatusBadge tone="danger">{formatCount(byHandCount)} to return by hand</StatusBadge>
        )}
      </>
    ),
  },
  { id: 'kind', header: 'Holds', cell: ({ kind }) => CONTENTS[kind], width: 'grow' },
  { id: 'day', header: 'Banking day', cell: (file) => <DateText date={file.businessDate} /> },
  { id: 'written', header: 'Written', cell: (file) => <Instant at={file.createdAt} /> },
  { id: 'items', header: 'Items', cell: (file) => formatCount(file.itemCount), align: 'right' },
  {
    id: 'amount',
    header: 'Amount',
    cell: (file) => <Amount cents={file.totalCents} />,
    align: 'right',
    phone: 'figure',
  },
];

const NONE_YET = (
  <EmptyState kind="nothing-yet" title="No file has been written yet">
    They are written after each cutoff at which an exception closes.
  </EmptyState>
);

export function OutgoingFileTable({ empty, ...list }: ListProps<OutgoingFileView>): ReactNode {
  return (
    <DataTable
      {...list}
      empty={empty ?? NONE_YET}
      caption="Return and decision files"
      noun="file"
      columns={COLUMNS}
    />
  );
}
