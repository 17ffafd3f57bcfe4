'use client';

import { Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Button } from '@/components/ui/button';
import { formatDollars } from '@/lib/core/money';
import { countOf } from '@/lib/core/text';
import type { PresentmentFileView } from '@/lib/presentment/presentment-file-view';

export function BackOutButton({ file }: { file: PresentmentFileView }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={<Undo2 />} onClick={() => setOpen(true)}>
        Back out
      </Button>
      {open && (
        <ChangeDialog
          title="Back out this file?"
          description={`Its checks become outstanding again, and its ${countOf(file.exceptionCount, 'exception is', 'exceptions are')} withdrawn, with any decision made. It cannot be done once an exception is final.`}
          confirmLabel={`Back out ${countOf(file.itemCount, 'item')}, ${formatDollars(file.totalCents)}`}
          variant="danger"
          call={() => callApi('POST', `/presentment-files/${file.id}/back-out`)}
          done="The file was backed out."
          onClose={() => setOpen(false)}
        />
      )}
    </>
  );
}
