'use client';

import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import type { Invitation } from '@/lib/users/invite-user';
import type { PasswordReset } from '@/lib/users/reset-password';
import { revealInvitation } from './invite-user-dialog';
import { type Revelation, RevealingDialog } from './revealing-dialog';
import type { UserDialogProps } from './user-dialogs';

export function ResendDialog({ user, onClose }: UserDialogProps): ReactNode {
  return (
    <RevealingDialog
      title={`Invite ${user.name} again?`}
      description="The earlier link stops working."
      confirmLabel="Send a new invitation"
      onClose={onClose}
      reveal={revealInvitation}
      call={() => callApi<Invitation>('POST', `/users/${user.id}/invitation`)}
    />
  );
}

function revealReset({ resetUrl }: PasswordReset): Revelation {
  if (resetUrl === null) return { title: 'The link is on its way', description: 'It goes to them alone.' };
  return {
    title: 'Pass this link on',
    description:
      'The bank has no mail server, so nothing was sent. The audit log says that you were given the link.',
    secret: { label: 'Reset link', value: resetUrl },
  };
}

export function ResetPasswordDialog({ user, onClose }: UserDialogProps): ReactNode {
  return (
    <RevealingDialog
      title={`Reset the password of ${user.name}?`}
      description="They get a link to choose a new one. The old one works until then, so disable them if it is stolen."
      confirmLabel="Send a reset link"
      onClose={onClose}
      reveal={revealReset}
      call={() => callApi<PasswordReset>('POST', `/users/${user.id}/password-reset`)}
    />
  );
}

export function ResetSecondFactorDialog({ user, onClose }: UserDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Reset the two-step sign-in of ${user.name}?`}
      description="Their authenticator and recovery codes stop working, and they are signed out. First make sure that it is they who ask."
      confirmLabel="Reset two-step sign-in"
      variant="danger"
      done="Two-step sign-in is reset."
      onClose={onClose}
      call={() => callApi('POST', `/users/${user.id}/second-factor-reset`)}
    />
  );
}

export function UnlockDialog({ user, onClose }: UserDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Unlock ${user.name}?`}
      description="They were locked out after too many wrong tries. First make sure that the tries were theirs."
      confirmLabel="Unlock the user"
      done={`${user.name} is unlocked.`}
      onClose={onClose}
      call={() => callApi('POST', `/users/${user.id}/unlock`)}
    />
  );
}

export function UnlinkDialog({ user, onClose }: UserDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Unlink the single sign-on of ${user.name}?`}
      description="They are signed out. Their next single sign-on is linked afresh, by their email address."
      confirmLabel="Unlink single sign-on"
      variant="danger"
      done="Single sign-on is unlinked."
      onClose={onClose}
      call={() => callApi('DELETE', `/users/${user.id}/single-sign-on`)}
    />
  );
}
