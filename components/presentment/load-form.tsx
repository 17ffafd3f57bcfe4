'use client';

import { Upload } from 'lucide-react';
import { useRouter } from 'next/navigation';
import { type ReactNode, useState } from 'react';
import { sendFile } from '@/components/api/send-file';
import { UploadProgress } from '@/components/files/upload-progress';
import { Button } from '@/components/ui/button';
import { FileDrop } from '@/components/ui/file-drop';

export function LoadForm(): ReactNode {
  const router = useRouter();
  const [file, setFile] = useState<File | null>(null);
  const [sentBytes, setSentBytes] = useState<number | null>(null);
  const [error, setError] = useState<string>();

  async function load(): Promise<void> {
    if (!file) return setError('Choose a file.');
    setSentBytes(0);
    const { answer, failure } = await sendFile<{ id: string }>(
      '/presentment-files',
      { name: file.name },
      file,
      setSentBytes,
    );
    if (!failure) return router.push(`/presentment/${answer.id}`);
    setSentBytes(null);
    setError(failure.message);
  }

  return (
    <div className="grid grid-cols-1 gap-5">
      <FileDrop
        label="Presentment file"
        hint="A CSV with the columns account, check_number, amount and posted_date, and if you have them reference and payee."
        file={file}
        error={error}
        disabled={sentBytes !== null}
        onChange={(chosen) => {
          setFile(chosen);
          setError(undefined);
        }}
      />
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
