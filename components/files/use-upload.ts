'use client';

import { useRouter } from 'next/navigation';
import { useState } from 'react';
import type { ApiFailure, ApiQuery } from '@/components/api/call-api';
import { sendFile } from '@/components/api/send-file';
import type { FieldErrors } from '@/lib/core/errors';
import { LIMITS } from '@/lib/core/limits';

export interface Upload {
  file: File | null;
  choose: (file: File) => void;
  /** Null until the upload starts. */
  sentBytes: number | null;
  failure: ApiFailure | null;
  refuse: (fields: FieldErrors) => void;
  send: (query: ApiQuery) => void;
}

/** Sends a chosen file to an API route, then goes to the file's own page, under `pagePath`. */
export function useUpload(apiPath: string, pagePath: string): Upload {
  const router = useRouter();
  const [file, setFile] = useState<File | null>(null);
  const [sentBytes, setSentBytes] = useState<number | null>(null);
  const [failure, setFailure] = useState<ApiFailure | null>(null);

  function refuse(fields: FieldErrors): void {
    setFailure({ code: 'invalid', message: Object.values(fields).join(' '), fields });
  }

  async function send(query: ApiQuery): Promise<void> {
    if (!file) return refuse({ file: 'Choose a file.' });
    if (file.size > LIMITS.uploadBytes)
      return refuse({ file: 'This file is over 1 GB. Split it and send each part.' });
    setFailure(null);
    setSentBytes(0);
    const result = await sendFile<{ id: string }>(apiPath, { ...query, name: file.name }, file, setSentBytes);
    if (!result.failure) return router.push(`${pagePath}/${result.answer.id}`);
    setSentBytes(null);
    setFailure(result.failure);
  }

  return {
    file,
    choose(chosen) {
      setFile(chosen);
      setFailure(null);
    },
    sentBytes,
    failure,
    refuse,
    send: (query) => void send(query),
  };
}
