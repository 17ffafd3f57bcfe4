'use client';

import { type ReactNode, useState } from 'react';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Button } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import type { Profile } from '@/lib/sign-in/get-profile';
import { CurrentPasswordField, NewPasswordFields } from './password-fields';

async function changePassword(values: FormData): Promise<ApiResult<unknown>> {
  const { repeat, ...change } = Object.fromEntries(values);
  if (repeat !== change.password) return refusedAt({ repeat: 'The two passwords differ.' });
  return callApi('PUT', '/profile/password', change);
}

export function PasswordCard({ profile }: { profile: Profile }): ReactNode {
  const [changing, setChanging] = useState(false);
  if (!profile.usesPassword) {
    return <Card title="Password">You come in by single sign-on, and need no password here.</Card>;
  }
  return (
    <Card title="Password">
      <p>Use one that you use nowhere else. Changing it signs out your other browsers.</p>
      <Button className="mt-3" onClick={() => setChanging(true)}>
        Change your password
      </Button>
      {changing && (
        <ChangeDialog
          title="Change your password"
          confirmLabel="Change the password"
          fieldNames={['currentPassword', 'password', 'repeat']}
          call={changePassword}
          done="Your password was changed."
          onClose={() => setChanging(false)}
        >
          <CurrentPasswordField />
          <NewPasswordFields label="New password" />
        </ChangeDialog>
      )}
    </Card>
  );
}
