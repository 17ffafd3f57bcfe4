'use client';

import type { ReactNode } from 'react';
import { UploadFooter } from '@/components/files/upload-footer';
import { useUpload } from '@/components/files/use-upload';
import { FileDrop } from '@/components/ui/file-drop';
import { Form } from '@/components/ui/form';

export function LoadForm(): ReactNode {
  const upload = useUpload('/presentment-files', '/presentment');
  return (
    <Form action={() => upload.send({})} errors={upload.failure?.fields} className="grid grid-cols-1 gap-5">
      <FileDrop
        label="Presentment file"
        hint="A CSV with the columns account, check_number, amount and posted_date, and if you have them reference and payee."
        file={upload.file}
        onChange={upload.choose}
        error={upload.failure?.fields.file}
        disabled={upload.sentBytes !== null}
      />
      <UploadFooter upload={upload} label="Load and match" fieldNames={['file']} />
    </Form>
  );
}
