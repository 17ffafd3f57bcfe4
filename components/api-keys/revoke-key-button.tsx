'use client';

import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Button } from '@/components/ui/button';

export function RevokeKeyButton({ id, name }: { id: string; name: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Revoke</Button>
      {open && (
        <ChangeDialog
          title={`Revoke “${name}”?`}
          description="Any program that uses it is refused from its next request. This cannot be undone."
          confirmLabel="Revoke the key"
          variant="danger"
          done="The key is revoked."
          onClose={() => setOpen(false)}
          call={() => callApi('POST', `/api-keys/${id}/revoke`)}
        />
      )}
    </>
  );
}
