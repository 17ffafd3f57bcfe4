'use client';

import { Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { Input } from '@/components/ui/input';
import type { ClientView } from '@/lib/clients/client-view';

export function RenameButton({ client }: { client: ClientView }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={<Pencil />} onClick={() => setOpen(true)}>
        Rename
      </Button>
      {open && (
        <ChangeDialog
          title="Rename the client"
          confirmLabel="Rename"
          fieldNames={['name']}
          call={(values) => callApi('PATCH', `/clients/${client.id}`, { name: values.get('name') })}
          done="The client was renamed."
          onClose={() => setOpen(false)}
        >
          <Field name="name" label="Client name">
            <Input defaultValue={client.name} />
          </Field>
        </ChangeDialog>
      )}
    </>
  );
}
