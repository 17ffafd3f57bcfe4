'use client';

import type { ReactNode } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Field } from '@/components/ui/field';
import { filledIn } from '@/components/ui/form-values';
import { Input } from '@/components/ui/input';
import { Notice } from '@/components/ui/notice';
import { countOf } from '@/lib/core/text';
import type { UserView } from '@/lib/users/user-view';
import { EntitlementFields, withEntitlements } from './entitlement-fields';
import { RoleField } from './role-field';

export interface UserDialogProps {
  user: UserView;
  /** The names of the working API keys that the user made. */
  keyNames: readonly string[];
  onClose: () => void;
}

function KeysNotice({ keyNames, fate }: { keyNames: readonly string[]; fate: string }): ReactNode {
  if (keyNames.length === 0) return null;
  return (
    <Notice tone="warning" title={`They made ${countOf(keyNames.length, 'API key')}: ${keyNames.join(', ')}`}>
      {fate}
    </Notice>
  );
}

export function EditUserDialog({ user, keyNames, onClose }: UserDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Edit ${user.name}`}
      confirmLabel="Save the user"
      done="Saved."
      fieldNames={['name', 'role']}
      onClose={onClose}
      call={(values) => callApi('PATCH', `/users/${user.id}`, { name: '', ...filledIn(values) })}
    >
      <Field name="name" label="Name">
        <Input defaultValue={user.name} autoComplete="off" />
      </Field>
      <RoleField role={user.role} />
      {user.clientId === null && (
        <KeysNotice keyNames={keyNames} fate="A key that can do more than their new role is revoked." />
      )}
    </ChangeDialog>
  );
}

export function EntitlementsDialog({ user, keyNames, onClose }: UserDialogProps): ReactNode {
  const { id, name, clientId, entitlementsTag } = user;
  return (
    <ChangeDialog
      wide
      title={`Entitlements of ${name}`}
      confirmLabel="Save the entitlements"
      done="Saved. It applies from their next click."
      onClose={onClose}
      call={(values) =>
        withEntitlements(values, (entitlements) =>
          callApi('PUT', `/users/${id}/entitlements`, { entitlements, entitlementsTag }),
        )
      }
    >
      {clientId && <EntitlementFields key={entitlementsTag} clientId={clientId} start={user.entitlements} />}
      <KeysNotice
        keyNames={keyNames}
        fate="A right that you take away is taken from those keys too, for good."
      />
    </ChangeDialog>
  );
}

export function DisableDialog({ user, keyNames, onClose }: UserDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Disable ${user.name}?`}
      description="They are signed out at once, and their links stop working. Their entitlements are kept."
      confirmLabel="Disable the user"
      variant="danger"
      done={`${user.name} is disabled.`}
      onClose={onClose}
      call={() => callApi('POST', `/users/${user.id}/disable`)}
    >
      <KeysNotice
        keyNames={keyNames}
        fate="Those keys are revoked for good. Any program that uses one will need a new key."
      />
    </ChangeDialog>
  );
}

export function EnableDialog({ user, onClose }: UserDialogProps): ReactNode {
  return (
    <ChangeDialog
      title={`Enable ${user.name}?`}
      description="They get back the role and the entitlements on this page."
      confirmLabel="Enable the user"
      done={`${user.name} is enabled.`}
      onClose={onClose}
      call={() => callApi('POST', `/users/${user.id}/enable`)}
    />
  );
}
