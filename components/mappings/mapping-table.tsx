'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useMemo, useState } from 'react';
import { apiUrl } from '@/components/api/call-api';
import type { Column } from '@/components/data-table/column';
import { DataTable, type ListProps } from '@/components/data-table/data-table';
import { Instant } from '@/components/ui/instant';
import { Menu } from '@/components/ui/menu';
import { countOf } from '@/lib/core/text';
import type { MappingView } from '@/lib/mappings/mapping-view';
import { FILE_TYPE_LABELS } from './labels';
import { AssignDialog, CopyDialog, DeleteDialog, RenameDialog } from './mapping-dialogs';

const DIALOGS = { rename: RenameDialog, copy: CopyDialog, delete: DeleteDialog, assign: AssignDialog };

function usersOf({ usedBy, definition }: MappingView): string {
  if (definition.holds === 'paid_items') return 'The bank, for paid items';
  const [first, ...others] = usedBy;
  if (!first) return 'Nobody yet';
  return others.length > 1
    ? `${first.name} and ${countOf(others.length, 'other')}`
    : usedBy.map(({ name }) => name).join(', ');
}

const COLUMNS: Column<MappingView>[] = [
  { id: 'name', header: 'Name', cell: (mapping) => mapping.name, sortable: true, width: 'grow' },
  { id: 'type', header: 'Type', cell: (mapping) => FILE_TYPE_LABELS[mapping.definition.fileType] },
  { id: 'owner', header: 'Kept by', cell: (mapping) => (mapping.clientId ? 'The client' : 'The bank') },
  { id: 'users', header: 'Used by', cell: usersOf },
  {
    id: 'added',
    header: 'Added',
    cell: (mapping) => <Instant at={mapping.createdAt} format="date" />,
    sortable: 'desc',
  },
];

interface MappingTableProps extends ListProps<MappingView> {
  mayAdd: boolean;
  /** For those who may assign mappings. */
  clients: MappingView['usedBy'] | null;
}

export function MappingTable({ mayAdd, clients, ...list }: MappingTableProps): ReactNode {
  const router = useRouter();
  const [open, setOpen] = useState<{ kind: keyof typeof DIALOGS; mapping: MappingView } | null>(null);
  const mayAssign = clients !== null;

  const columns = useMemo((): Column<MappingView>[] => {
    const actions = (mapping: MappingView): ReactNode => {
      const { id, name, editable, assigned, clientId } = mapping;
      const item = (label: string, kind: keyof typeof DIALOGS): { label: string; onSelect: () => void } => ({
        label,
        onSelect: () => setOpen({ kind, mapping }),
      });
      return (
        <Menu
          label={`Actions for ${name}`}
          items={[
            editable && { label: 'Edit', onSelect: () => router.push(`/mappings/${id}`) },
            editable && item('Rename', 'rename'),
            mayAdd && item('Copy', 'copy'),
            mayAssign &&
              clientId === null &&
              mapping.definition.holds === 'issues' &&
              item('Assign to clients', 'assign'),
            { label: 'Export as JSON', downloadHref: apiUrl(`/mappings/${id}/export`) },
            editable && !assigned && item('Delete', 'delete'),
          ]}
        />
      );
    };
    return [
      ...COLUMNS,
      { id: 'actions', header: 'Actions', hideHeader: true, cell: actions, align: 'right', phone: 'figure' },
    ];
  }, [mayAdd, mayAssign, router]);

  const Dialog = open && DIALOGS[open.kind];
  return (
    <>
      <DataTable
        {...list}
        caption="Mappings"
        noun="mapping"
        columns={columns}
        rowHref={({ id, editable }) => (editable ? `/mappings/${id}` : undefined)}
        defaultSort={{ id: 'name', order: 'asc' }}
      />
      {Dialog && <Dialog mapping={open.mapping} clients={clients ?? []} onClose={() => setOpen(null)} />}
    </>
  );
}
