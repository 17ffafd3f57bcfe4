'use client';

import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import {
  ResendDialog,
  ResetPasswordDialog,
  ResetSecondFactorDialog,
  UnlinkDialog,
  UnlockDialog,
} from './sign-in-dialogs';
import {
  DisableDialog,
  EditUserDialog,
  EnableDialog,
  EntitlementsDialog,
  type UserDialogProps,
} from './user-dialogs';

const ACTIONS = {
  edit: { label: 'Edit', Dialog: EditUserDialog },
  entitle: { label: 'Change entitlements', Dialog: EntitlementsDialog },
  disable: { label: 'Disable', Dialog: DisableDialog },
  enable: { label: 'Enable', Dialog: EnableDialog },
  resend: { label: 'Invite again', Dialog: ResendDialog },
  unlock: { label: 'Unlock', Dialog: UnlockDialog },
  resetPassword: { label: 'Reset password', Dialog: ResetPasswordDialog },
  resetSecondFactor: { label: 'Reset two-step', Dialog: ResetSecondFactorDialog },
  unlink: { label: 'Unlink single sign-on', Dialog: UnlinkDialog },
};
type Action = keyof typeof ACTIONS;
export type Offered = Partial<Record<Action, boolean>>;

interface UserActionsProps extends Omit<UserDialogProps, 'onClose'> {
  offered: Offered;
  size?: 'sm';
}

export function UserActions({ offered, size, ...props }: UserActionsProps): ReactNode {
  const [open, setOpen] = useState<Action>();
  const Dialog = open && ACTIONS[open].Dialog;
  return (
    <>
      {(Object.keys(ACTIONS) as Action[])
        .filter((action) => offered[action])
        .map((action) => (
          <Button key={action} size={size} onClick={() => setOpen(action)}>
            {ACTIONS[action].label}
          </Button>
        ))}
      {Dialog && <Dialog {...props} onClose={() => setOpen(undefined)} />}
    </>
  );
}
