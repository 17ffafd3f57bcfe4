'use client';

import { type ReactNode, useMemo } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Instant } from '@/components/ui/instant';
import { TextLink } from '@/components/ui/text-link';
import { ROLES } from '@/lib/access/roles';
import type { AuditEntryView } from '@/lib/audit-log/entry-view';
import { FieldChanges } from './field-changes';
import { recordLink } from './record-link';

function capacityOf(entry: AuditEntryView, forBank: boolean): string {
  const { actorKind, actorRole, clientName, bankActedForClient } = entry;
  const role = actorKind === 'api_key' ? 'API key' : actorRole ? ROLES[actorRole].label : 'Automatic';
  if (bankActedForClient)
    return `${actorKind === 'api_key' ? 'Bank API key' : role}, for ${clientName ?? 'a client'}`;
  return forBank && clientName ? `${role}, ${clientName}` : role;
}

function columnsFor(forBank: boolean): Column<AuditEntryView>[] {
  return [
    {
      id: 'what',
      header: 'What',
      width: 'fill',
      cell: ({ summary, changes }) => (
        <div className="font-normal">
          {summary}
          <FieldChanges changes={changes} />
        </div>
      ),
    },
    {
      id: 'who',
      header: 'Who',
      width: 'grow',
      cell: (entry) => (
        <div className="@2xl:w-48">
          {entry.actorName}
          <span className="block text-xs text-muted">{capacityOf(entry, forBank)}</span>
        </div>
      ),
    },
    {
      id: 'at',
      header: 'When',
      sortable: 'desc',
      cell: ({ at, address }) => (
        <>
          <Instant at={at} />
          {address && <span className="block text-xs text-muted">From {address}</span>}
        </>
      ),
    },
    {
      id: 'record',
      header: 'Record',
      phone: 'figure',
      cell: (entry) => {
        const link = recordLink(entry, forBank);
        return link && <TextLink href={link.href}>{link.label}</TextLink>;
      },
    },
  ];
}

export function AuditEntryTable({
  forBank,
  ...list
}: ListProps<AuditEntryView> & { forBank: boolean }): ReactNode {
  const columns = useMemo(() => columnsFor(forBank), [forBank]);
  return (
    <DataTable {...list} caption="Audit log" columns={columns} defaultSort={{ id: 'at', order: 'desc' }} />
  );
}
