'use client';

import { FileUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type ApiResult, callApi, refusedAt } from '@/components/api/call-api';
import { ChangeDialog } from '@/components/api/change-dialog';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { FileDrop } from '@/components/ui/file-drop';
import { Input } from '@/components/ui/input';
import { LIMITS } from '@/lib/core/limits';

async function importMapping(file: File | null, name: unknown): Promise<ApiResult<unknown>> {
  if (!file) return refusedAt({ file: 'Choose a file.' });
  const notAMapping = refusedAt({
    file: 'This is not a mapping. Choose a JSON file that was exported from here.',
  });
  if (file.size > LIMITS.jsonBodyBytes) return notAMapping;
  const definition = await new Response(file).json().then(
    (json: unknown) => json,
    () => null,
  );
  return definition === null ? notAMapping : callApi('POST', '/mappings', { name, definition });
}

function ImportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const [file, setFile] = useState<File | null>(null);
  return (
    <ChangeDialog
      title="Import a mapping"
      confirmLabel="Import"
      fieldNames={['name']}
      call={(values) => importMapping(file, values.get('name'))}
      done="The mapping was imported."
      onClose={onClose}
    >
      <FileDrop label="Mapping JSON" accept=".json,application/json" file={file} onChange={setFile} />
      <Field name="name" label="Name">
        <Input key={file?.name} defaultValue={file?.name.replace(/\.json$/i, '')} />
      </Field>
    </ChangeDialog>
  );
}

export function ImportButton(): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button icon={<FileUp />} onClick={() => setOpen(true)}>
        Import
      </Button>
      {open && <ImportDialog onClose={() => setOpen(false)} />}
    </>
  );
}
