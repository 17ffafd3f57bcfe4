'use client';

import { type ReactNode, useState } from 'react';
import { type ApiResult, callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Checkbox } from '@/components/ui/checkbox';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import type { MappingView } from '@/lib/mappings/mapping-view';

interface MappingDialogProps {
  mapping: MappingView;
  onClose: () => void;
}

function NameField({ name }: { name: string }): ReactNode {
  return (
    <Field name="name" label="Name">
      <Input defaultValue={name} />
    </Field>
  );
}

export function RenameDialog({ mapping: { id, name, version }, onClose }: MappingDialogProps): ReactNode {
  return (
    <ChangeDialog
      title="Rename the mapping"
      confirmLabel="Rename"
      fieldNames={['name']}
      call={(values) => callApi('PATCH', `/mappings/${id}`, { name: values.get('name'), version })}
      done="The mapping was renamed."
      onClose={onClose}
    >
      <NameField name={name} />
    </ChangeDialog>
  );
}

/** A client's copy is its own. The bank's copy of any mapping is the bank's, to assign. */
export function CopyDialog({ mapping: { name, definition }, onClose }: MappingDialogProps): ReactNode {
  return (
    <ChangeDialog
      title="Copy the mapping"
      confirmLabel="Make a copy"
      fieldNames={['name']}
      call={(values) => callApi('POST', '/mappings', { name: values.get('name'), definition })}
      done="The mapping was copied."
      onClose={onClose}
    >
      <NameField name={`Copy of ${name}`} />
    </ChangeDialog>
  );
}

export function DeleteDialog({ mapping: { id, name }, onClose }: MappingDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Delete “${name}”?`}
      description="Files that were read with it stay in the log. A program that uploads with it will be refused."
      confirmLabel="Delete the mapping"
      variant="danger"
      call={() => callApi('DELETE', `/mappings/${id}`)}
      done="The mapping was deleted."
      onClose={onClose}
    />
  );
}

export function AssignDialog({
  mapping,
  clients,
  onClose,
}: MappingDialogProps & { clients: MappingView['usedBy'] }): ReactNode {
  const [search, setSearch] = useState('');
  const assign = (values: FormData): Promise<ApiResult<unknown>> =>
    callApi('PUT', `/mappings/${mapping.id}/clients`, { clientIds: values.getAll('clientId') });
  return (
    <ChangeDialog
      title={`Assign “${mapping.name}”`}
      description="These clients can upload with it."
      confirmLabel="Save"
      call={assign}
      done="The assignments were saved."
      onClose={onClose}
    >
      <Field label="Find a client">
        <Input type="search" value={search} onChange={({ target }) => setSearch(target.value)} />
      </Field>
      <div className="grid max-h-64 gap-1.5 overflow-y-auto p-0.5">
        {clients.map(({ id, name }) => (
          <Checkbox
            key={id}
            name="clientId"
            value={id}
            label={name}
            defaultChecked={mapping.usedBy.some((client) => client.id === id)}
            className={name.toLowerCase().includes(search.toLowerCase()) ? undefined : 'hidden'}
          />
        ))}
      </div>
    </ChangeDialog>
  );
}
