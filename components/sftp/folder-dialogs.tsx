'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi, refusedAt } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { choiceKey } from '@/components/mappings/choice-key';
import { Button } from '@/components/ui/button';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { Menu } from '@/components/ui/menu';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import type { FolderChoices } from '@/lib/mailboxes/folders/folder-choices';
import type { FolderView } from '@/lib/mailboxes/folders/folder-view';
import { THE_BANK } from '@/lib/users/vocabulary';

interface FolderProps {
  side: string;
  choices: FolderChoices;
}

function FolderDialog({
  side,
  choices: { mappings, accounts },
  folder,
  onClose,
}: FolderProps & { folder?: FolderView; onClose: () => void }): ReactNode {
  const forBank = side === THE_BANK;
  const mappingLabels = Object.fromEntries(
    mappings.map(({ choice, name }) => [choiceKey(choice) ?? '', name]),
  );
  // It may be closed, or beyond this person's own entitlements, and must not be dropped unseen.
  const current = folder?.accountId ? { [folder.accountId]: folder.accountLabel ?? '' } : {};
  return (
    <ChangeDialog
      title={folder ? `Change ${folder.path}` : 'Add an inbound folder'}
      confirmLabel={folder ? 'Save the folder' : 'Add the folder'}
      fieldNames={['name', 'mappingId', 'accountId']}
      done={folder ? 'The folder is saved.' : 'The folder is added.'}
      onClose={onClose}
      call={async (values) => {
        const { name = '', mappingId, accountId, waitsForRename } = filledIn(values);
        const choice = mappings.find((one) => choiceKey(one.choice) === mappingId)?.choice;
        if (!choice && !forBank) return refusedAt({ mappingId: 'Choose how its files are read.' });
        const content = { name, ...choice, accountId, waitsForRename: waitsForRename !== undefined };
        return folder
          ? callApi('PUT', `/sftp/folders/${folder.id}`, content)
          : callApi('POST', '/sftp/folders', { ...content, clientId: side });
      }}
    >
      <Field name="name" label="Name" hint="Small letters, digits and hyphens, such as payroll.">
        <Input autoComplete="off" defaultValue={folder?.name} />
      </Field>
      <Field name="mappingId" label="Read its files as">
        <Select defaultValue={folder?.layout ?? folder?.mappingId ?? ''}>
          <Options
            labels={mappingLabels}
            blank={forBank ? 'X9, NACHA, BAI2 or presentment CSV' : 'Choose…'}
          />
        </Select>
      </Field>
      {!forBank && (
        <Field name="accountId" label="Account" optional hint="For rows that name none.">
          <Select defaultValue={folder?.accountId ?? ''}>
            <Options labels={{ ...accounts, ...current }} blank="As each row says" />
          </Select>
        </Field>
      )}
      <Checkbox
        name="waitsForRename"
        label="Take a file only when it is renamed"
        hint="Without this, only names such as .part and .tmp wait for a rename."
        defaultChecked={folder?.waitsForRename}
      />
    </ChangeDialog>
  );
}

export function AddFolderButton(props: FolderProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={<Plus />} onClick={() => setOpen(true)}>
        Add a folder
      </Button>
      {open && <FolderDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}

export function FolderActions({ folder, ...props }: FolderProps & { folder: FolderView }): ReactNode {
  const [action, setAction] = useState<'change' | 'delete' | null>(null);
  const close = (): void => setAction(null);
  return (
    <>
      <Menu
        label={`Actions for ${folder.path}`}
        items={[
          { label: 'Change', onSelect: () => setAction('change') },
          { label: 'Delete', onSelect: () => setAction('delete') },
        ]}
      />
      {action === 'change' && <FolderDialog {...props} folder={folder} onClose={close} />}
      {action === 'delete' && (
        <ChangeDialog
          title={`Delete ${folder.path}?`}
          description="A program that sends files there is refused from now on. Those already sent stay in the log."
          confirmLabel="Delete the folder"
          variant="danger"
          done="The folder is deleted."
          onClose={close}
          call={() => callApi('DELETE', `/sftp/folders/${folder.id}`)}
        />
      )}
    </>
  );
}
