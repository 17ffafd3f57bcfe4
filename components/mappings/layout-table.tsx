'use client';

import type { ReactNode } from 'react';
import { apiUrl } from '@/components/api/call-api';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Blank } from '@/components/ui/blank';
import { TextLink } from '@/components/ui/text-link';
import type { LayoutView } from '@/lib/mappings/list-layouts';
import { LAYOUT_TYPE_LABELS } from './labels';

const COLUMNS: Column<LayoutView>[] = [
  { id: 'name', header: 'Name', cell: (layout) => <span className="font-medium">{layout.name}</span> },
  {
    id: 'type',
    header: 'Type',
    cell: (layout) => LAYOUT_TYPE_LABELS[layout.definition.fileType],
    phone: 'figure',
  },
  {
    id: 'description',
    header: 'Holds',
    cell: (layout) => <span className="text-sm text-muted">{layout.description}</span>,
    width: 'fill',
    phone: 'subtitle',
  },
  {
    id: 'sample',
    header: 'Sample',
    cell: ({ id, name }) => (
      <TextLink href={apiUrl(`/layouts/${id}/sample`)} download aria-label={`Download a sample of ${name}`}>
        Download
      </TextLink>
    ),
  },
];

const WITH_COPY: Column<LayoutView>[] = [
  ...COLUMNS,
  {
    id: 'copy',
    header: 'Your own',
    cell: ({ id, name, definition }) =>
      definition.fileType === 'x12' ? (
        <Blank />
      ) : (
        <TextLink href={`/mappings/new?layout=${id}`} aria-label={`Copy ${name}`}>
          Copy
        </TextLink>
      ),
  },
];

export function LayoutTable({ mayAdd, ...list }: ListProps<LayoutView> & { mayAdd: boolean }): ReactNode {
  return (
    <DataTable {...list} caption="Built-in layouts" noun="layout" columns={mayAdd ? WITH_COPY : COLUMNS} />
  );
}
