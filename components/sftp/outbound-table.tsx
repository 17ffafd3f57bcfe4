'use client';

import type { ReactNode } from 'react';
import { apiUrl } from '@/components/api/call-api';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { EmptyState } from '@/components/ui/empty-state';
import { formatFileSize } from '@/components/ui/format-file-size';
import { Instant } from '@/components/ui/instant';
import { TextLink } from '@/components/ui/text-link';
import type { OutboundView } from '@/lib/mailboxes/outbound/outbound-view';

const KINDS: Record<OutboundView['kind'], string> = {
  result: 'Result',
  acknowledgment: 'EDI acknowledgment',
  scheduled: 'Scheduled file',
  outgoing: 'Returns or decisions',
};

const COLUMNS: Column<OutboundView>[] = [
  {
    id: 'name',
    header: 'File',
    width: 'grow',
    cell: ({ id, name }) => (
      <TextLink href={apiUrl(`/sftp/outbound/${id}/content`)} download>
        {name}
      </TextLink>
    ),
  },
  { id: 'kind', header: 'Kind', phone: 'subtitle', cell: ({ kind }) => KINDS[kind] },
  { id: 'posted', header: 'Written', cell: ({ postedAt }) => <Instant at={postedAt} /> },
  {
    id: 'fetched',
    header: 'Fetched',
    cell: ({ fetchedAt }) =>
      fetchedAt ? <Instant at={fetchedAt} /> : <span className="text-muted">Not yet</span>,
  },
  {
    id: 'size',
    header: 'Size',
    align: 'right',
    phone: 'figure',
    cell: (file) => formatFileSize(file.sizeBytes),
  },
];

export function OutboundTable(list: ListProps<OutboundView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Outbound files"
      noun="file"
      columns={COLUMNS}
      empty={<EmptyState kind="nothing-yet" title="Nothing is waiting to be fetched" />}
    />
  );
}
