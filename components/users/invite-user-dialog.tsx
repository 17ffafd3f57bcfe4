'use client';

import { UserPlus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { LIMITS } from '@/lib/core/limits';
import type { Invitation } from '@/lib/users/invite-user';
import { THE_BANK } from '@/lib/users/vocabulary';
import { EntitlementFields } from './entitlement-fields';
import { type Revelation, RevealingDialog } from './revealing-dialog';
import { RoleField } from './role-field';
import type { Placement } from './side-choices';
import { SideField, withSide } from './side-field';

export function revealInvitation({ mailed, setupUrl }: Invitation): Revelation {
  const terms = `works once, within ${LIMITS.accessLinkHours} hours`;
  if (mailed) return { title: 'The invitation is on its way', description: `Its link ${terms}.` };
  return {
    title: 'Pass this link on',
    description: `The bank has no mail server, so nothing was sent. The link ${terms}, and is not shown again.`,
    secret: { label: 'Invitation link', value: setupUrl },
  };
}

interface InviteUserProps extends Placement {
  /** The role offered first. An admin starts with every right ticked, and a user with viewing alone. */
  role?: 'client_user' | 'client_admin';
  onDone?: (invitation: Invitation) => void;
}

function InviteUserDialog({
  clientId,
  sides,
  role = 'client_user',
  ...dialog
}: InviteUserProps & { onClose: () => void }): ReactNode {
  const [side, setSide] = useState(clientId);
  return (
    <RevealingDialog
      {...dialog}
      wide
      title="Invite a user"
      confirmLabel="Send the invitation"
      fieldNames={['clientId', 'name', 'email', 'role']}
      reveal={revealInvitation}
      call={(values) => {
        const { name = '', email, role: chosen } = filledIn(values);
        return withSide(side, values, (placement) =>
          callApi<Invitation>('POST', '/users', { name, email, role: chosen, ...placement }),
        );
      }}
    >
      <div className="grid gap-4 sm:grid-cols-2">
        <Field name="name" label="Name">
          <Input autoComplete="off" />
        </Field>
        <Field name="email" label="Email address">
          <Input type="email" autoComplete="off" />
        </Field>
        {sides && <SideField sides={sides} side={side} onChange={setSide} />}
        {side !== '' && <RoleField role={side === THE_BANK ? 'teller' : role} />}
      </div>
      {side !== '' && side !== THE_BANK && (
        <EntitlementFields
          key={side}
          clientId={side}
          start={role === 'client_admin' ? 'everything' : 'view'}
        />
      )}
    </RevealingDialog>
  );
}

export function InviteUserButton({
  label = 'Invite a user',
  ...props
}: InviteUserProps & { label?: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" icon={<UserPlus />} onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && <InviteUserDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
