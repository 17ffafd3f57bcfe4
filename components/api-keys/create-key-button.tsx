'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { Button } from '@/components/ui/button';
import { filledIn } from '@/components/ui/form-values';
import { EntitlementFields } from '@/components/users/entitlement-fields';
import { type Revelation, RevealingDialog } from '@/components/users/revealing-dialog';
import { RoleField } from '@/components/users/role-field';
import type { Placement } from '@/components/users/side-choices';
import { SideField, withSide } from '@/components/users/side-field';
import { THE_BANK } from '@/lib/users/vocabulary';
import { KeyFields } from './key-fields';

function revealKey({ key }: { key: string }): Revelation {
  return {
    title: 'Copy the key now',
    description: 'It is not shown again. Keep it as you would a password.',
    secret: { label: 'API key', value: key },
  };
}

function CreateKeyDialog({ clientId, sides, onClose }: Placement & { onClose: () => void }): ReactNode {
  const [side, setSide] = useState(clientId);
  const isOwnSide = sides === undefined || side === THE_BANK;
  return (
    <RevealingDialog
      wide
      title="Create an API key"
      description={
        isOwnSide
          ? 'It is tied to you: it loses any right that you lose, and ends if you are disabled.'
          : undefined
      }
      confirmLabel="Create the key"
      fieldNames={['clientId', 'name', 'expiresOn', 'role']}
      onClose={onClose}
      reveal={revealKey}
      call={(values) => {
        const { name = '', expiresOn, role } = filledIn(values);
        return withSide(side, values, (placement) =>
          callApi<{ key: string }>('POST', '/api-keys', { name, expiresOn, role, ...placement }),
        );
      }}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <KeyFields />
        {sides && <SideField sides={sides} side={side} onChange={setSide} />}
        {side === THE_BANK && <RoleField role="teller" />}
      </div>
      {side !== '' && side !== THE_BANK && <EntitlementFields key={side} clientId={side} start="view" />}
    </RevealingDialog>
  );
}

export function CreateKeyButton(placement: Placement): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" icon={<Plus />} onClick={() => setOpen(true)}>
        Create a key
      </Button>
      {open && <CreateKeyDialog {...placement} onClose={() => setOpen(false)} />}
    </>
  );
}
