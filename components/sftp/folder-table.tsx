'use client';

import type { ReactNode } from 'react';
import type { Column } from '@/components/data-table/column';
import { DataTable } from '@/components/data-table/data-table';
import { EmptyState } from '@/components/ui/empty-state';
import type { FolderChoices } from '@/lib/mailboxes/folders/folder-choices';
import type { FolderView } from '@/lib/mailboxes/folders/folder-view';
import { FolderActions } from './folder-dialogs';

const COLUMNS: Column<FolderView>[] = [
  { id: 'path', header: 'Folder', width: 'grow', cell: ({ path }) => path },
  {
    id: 'mapping',
    header: 'Read as',
    width: 'grow',
    cell: ({ mappingName }) => mappingName ?? 'X9, NACHA, BAI2 or presentment CSV',
  },
  { id: 'account', header: 'Account', cell: ({ accountLabel }) => accountLabel ?? 'As each row says' },
  {
    id: 'when',
    header: 'Taken',
    cell: ({ waitsForRename }) => (waitsForRename ? 'When renamed' : 'When sent'),
  },
];

interface FolderTableProps {
  folders: FolderView[];
  side: string;
  /** Null for someone who may only look. */
  choices: FolderChoices | null;
}

export function FolderTable({ folders, side, choices }: FolderTableProps): ReactNode {
  const actions: Column<FolderView> | null = choices && {
    id: 'actions',
    header: 'Actions',
    hideHeader: true,
    width: 'fit',
    phone: 'figure',
    cell: (folder) => <FolderActions folder={folder} side={side} choices={choices} />,
  };
  return (
    <DataTable
      data={folders}
      caption="Inbound folders"
      noun="folder"
      parameterPrefix="folders"
      columns={actions ? [...COLUMNS, actions] : COLUMNS}
      empty={
        <EmptyState kind="nothing-yet" title="No folders yet">
          Add one for each kind of file that will be sent.
        </EmptyState>
      }
    />
  );
}
