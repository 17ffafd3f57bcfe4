'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { KeyFields } from '@/components/api-keys/key-fields';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';
import { Textarea } from '@/components/ui/textarea';
import { EntitlementFields } from '@/components/users/entitlement-fields';
import { withSide } from '@/components/users/side-field';
import { THE_BANK } from '@/lib/users/vocabulary';

const BANK_ROLES = { bank_operator: 'Send, fetch and remove files', auditor: 'Only fetch files' };

function AddKeyDialog({ side, onClose }: { side: string; onClose: () => void }): ReactNode {
  return (
    <ChangeDialog
      wide
      title="Add an SSH key"
      confirmLabel="Add the key"
      fieldNames={['name', 'expiresOn', 'publicKey', 'role']}
      done="The key is added."
      onClose={onClose}
      call={(values) => {
        const { name = '', publicKey = '', expiresOn, role } = filledIn(values);
        return withSide(side, values, (placement) =>
          callApi('POST', '/sftp/keys', { name, publicKey, expiresOn, role, ...placement }),
        );
      }}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <KeyFields />
      </div>
      <Field name="publicKey" label="Public key" hint="The contents of the file that ends in .pub.">
        <Textarea autoComplete="off" spellCheck={false} />
      </Field>
      {side === THE_BANK ? (
        <Field name="role" label="It may">
          <Select>
            <Options labels={BANK_ROLES} />
          </Select>
        </Field>
      ) : (
        <EntitlementFields clientId={side} start="files" />
      )}
    </ChangeDialog>
  );
}

export function AddKeyButton({ side }: { side: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={<Plus />} onClick={() => setOpen(true)}>
        Add a key
      </Button>
      {open && <AddKeyDialog side={side} onClose={() => setOpen(false)} />}
    </>
  );
}
