'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Button } from '@/components/ui/button';

export function DeleteLayoutButton({
  id,
  name,
  doneHref,
}: {
  id: string;
  name: string;
  doneHref: string;
}): ReactNode {
  const router = useRouter();
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Delete</Button>
      {open && (
        <ChangeDialog
          title={`Delete “${name}”?`}
          description="Its past extracts can still be downloaded. A new layout will find every item new again."
          confirmLabel="Delete the layout"
          variant="danger"
          done="The layout is deleted."
          call={() => callApi('DELETE', `/extract-layouts/${id}`)}
          onDone={() => router.replace(doneHref)}
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
