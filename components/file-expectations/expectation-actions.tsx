'use client';

import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Menu } from '@/components/ui/menu';
import type { ExpectationView } from '@/lib/file-expectations/expectation-view';
import type { ExpectationChoices } from '@/lib/file-expectations/list-expectation-choices';
import { ExpectationDialog } from './expectation-dialog';

interface ExpectationActionsProps {
  expectation: ExpectationView;
  choices: ExpectationChoices;
}

export function ExpectationActions({ expectation, choices }: ExpectationActionsProps): ReactNode {
  const [action, setAction] = useState<'edit' | 'delete' | null>(null);
  const close = (): void => setAction(null);
  return (
    <>
      <Menu
        label={`Actions for ${expectation.name}`}
        items={[
          { label: 'Edit', onSelect: () => setAction('edit') },
          { label: 'Delete', onSelect: () => setAction('delete') },
        ]}
      />
      {action === 'edit' && <ExpectationDialog expectation={expectation} choices={choices} onClose={close} />}
      {action === 'delete' && (
        <ChangeDialog
          title={expectation.name}
          description="Nobody will be told when this file does not come."
          confirmLabel="Stop expecting it"
          variant="danger"
          call={() => callApi('DELETE', `/file-expectations/${expectation.id}`)}
          done="The file is no longer expected."
          onClose={close}
        />
      )}
    </>
  );
}
