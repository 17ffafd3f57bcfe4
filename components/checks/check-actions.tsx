'use client';

import { Ban, Pencil, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import { Menu } from '@/components/ui/menu';
import type { CheckRecord } from '@/lib/checks/check-view';
import { DeleteDialog, StopDialog, UndoVoidDialog, VoidDialog } from './check-dialogs';
import { EditCheckDialog } from './edit-check-dialog';

const DIALOGS = {
  edit: EditCheckDialog,
  void: VoidDialog,
  undo: UndoVoidDialog,
  stop: StopDialog,
  delete: DeleteDialog,
};

interface CheckActionsProps {
  check: CheckRecord;
  mayEdit: boolean;
  mayVoid: boolean;
}

export function CheckActions({ check, mayEdit, mayVoid }: CheckActionsProps): ReactNode {
  const [open, setOpen] = useState<keyof typeof DIALOGS | null>(null);
  const [outstanding, voided] = [check.status === 'issued', check.status === 'void'];
  const Dialog = open && DIALOGS[open];

  return (
    <>
      {mayEdit && outstanding && (
        <Button icon={<Pencil />} onClick={() => setOpen('edit')}>
          Edit
        </Button>
      )}
      {mayVoid && outstanding && (
        <Button icon={<Ban />} onClick={() => setOpen('void')}>
          Void
        </Button>
      )}
      {mayVoid && voided && (
        <Button icon={<Undo2 />} onClick={() => setOpen('undo')}>
          Undo the void
        </Button>
      )}
      {mayVoid && (outstanding || voided) && (
        <Menu
          label="More actions"
          items={[
            { label: 'Record a stop', onSelect: () => setOpen('stop') },
            outstanding && { label: 'Delete', onSelect: () => setOpen('delete') },
          ]}
        />
      )}
      {Dialog && <Dialog check={check} onClose={() => setOpen(null)} />}
    </>
  );
}
