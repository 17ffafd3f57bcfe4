'use client';

import { Upload } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { sendFile } from '@/components/api/send-file';
import { UploadProgress } from '@/components/files/upload-progress';
import { Button } from '@/components/ui/button';
import { Field } from '@/components/ui/field';
import { FileDrop } from '@/components/ui/file-drop';
import { Options } from '@/components/ui/options';
import { Select } from '@/components/ui/select';

export function LoadForm({ mappings }: { mappings: readonly { id: string; name: string }[] }): ReactNode {
  const [mappingId, setMappingId] = useState('');
  const router = useRouter();
  const [file, setFile] = useState<File | null>(null);
  const [sentBytes, setSentBytes] = useState<number | null>(null);
  const [error, setError] = useState<string>();

  async function load(): Promise<void> {
    if (!file) {
      setError('Choose a file.');
      return;
    }
    setSentBytes(0);
    const { answer, failure } = await sendFile<{ id: string }>(
      '/presentment-files',
      { name: file.name, mappingId },
      file,
      setSentBytes,
    );
    if (failure) {
      setSentBytes(null);
      setError(failure.message);
    } else router.push(`/presentment/${answer.id}`);
  }

  return (
    <div className="grid grid-cols-1 gap-5">
      <FileDrop
        label="Presentment file"
        hint="An X9 image cash letter, a NACHA or BAI2 file, or a CSV with the columns account, check_number, amount and posted_date, and if you have them reference and payee."
        file={file}
        error={error}
        disabled={sentBytes !== null}
        onChange={(chosen) => {
          setFile(chosen);
          setError(undefined);
        }}
      />
      {mappings.length > 0 && (
        <Field label="File format" className="max-w-sm">
          <Select value={mappingId} onChange={({ target }) => setMappingId(target.value)}>
            <Options
              labels={Object.fromEntries(mappings.map(({ id, name }) => [id, name]))}
              blank="Recognize it"
            />
          </Select>
        </Field>
      )}
      <UploadProgress file={file} sentBytes={sentBytes} />
      {sentBytes === null && (
        <Button
          variant="primary"
          icon={<Upload />}
          className="justify-self-start"
          onClick={() => void load()}
        >
          Load and match
        </Button>
      )}
    </div>
  );
}
