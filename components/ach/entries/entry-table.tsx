'use client';

import type { ReactNode } from 'react';
import { ACCOUNT_COLUMN } from '@/components/accounts/account-column';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Amount } from '@/components/ui/amount';
import { DateText } from '@/components/ui/date-text';
import type { AchEntryView } from '@/lib/ach/entries/entry-view';
import { EntryStatusBadge } from './entry-status-badge';

const COLUMNS: Column<AchEntryView>[] = [
  {
    id: 'originator',
    header: 'Originator',
    cell: ({ companyName, companyId, description }) => (
      <>
        {companyName || 'Unnamed originator'}
        <span className="block text-xs font-normal text-muted">
          {[companyId, description].filter(Boolean).join(' · ')}
        </span>
      </>
    ),
    width: 'grow',
  },
  ACCOUNT_COLUMN,
  {
    id: 'postedDate',
    header: 'Posted',
    cell: (entry) => <DateText date={entry.postedDate} />,
    sortable: 'desc',
  },
  { id: 'type', header: 'Type', cell: (entry) => `${entry.secCode} ${entry.direction}` },
  { id: 'status', header: 'Status', cell: (entry) => <EntryStatusBadge status={entry.status} /> },
  {
    id: 'amount',
    header: 'Amount',
    cell: (entry) => <Amount cents={entry.amountCents} />,
    align: 'right',
    sortable: 'desc',
    phone: 'figure',
  },
];

export function EntryTable(list: ListProps<AchEntryView>): ReactNode {
  return (
    <DataTable
      {...list}
      caption="ACH entries"
      noun="entry"
      pluralNoun="entries"
      columns={COLUMNS}
      defaultSort={{ id: 'postedDate', order: 'desc' }}
      rowHref={({ id }) => `/ach/entries/${id}`}
    />
  );
}
