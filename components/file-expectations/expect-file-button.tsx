'use client';

import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Button } from '@/components/ui/button';
import type { ExpectationChoices } from '@/lib/file-expectations/list-expectation-choices';
import { ExpectationDialog } from './expectation-dialog';

export function ExpectFileButton({ choices }: { choices: ExpectationChoices }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button variant="primary" icon={<Plus />} onClick={() => setOpen(true)}>
        Expect a file
      </Button>
      {open && <ExpectationDialog choices={choices} onClose={() => setOpen(false)} />}
    </>
  );
}
