'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Instant } from '@/components/ui/instant';
import type { MailView } from '@/lib/notifications/list-outbox';
import { MailStateBadge } from './mail-state-badge';

const COLUMNS: Column<MailView>[] = [
  { id: 'subject', header: 'Subject', cell: (mail) => mail.subject, width: 'fill' },
  { id: 'address', header: 'To', cell: (mail) => mail.address },
  { id: 'queued', header: 'Written', cell: (mail) => <Instant at={mail.queuedAt} /> },
  { id: 'state', header: 'Status', cell: (mail) => <MailStateBadge mail={mail} /> },
];

export function OutboxTable(list: ListProps<MailView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="Alert emails"
      noun="email"
      columns={COLUMNS}
      rowHref={({ id }) => `/outbox/${id}`}
    />
  );
}
