'use client';

import { useRef, useState } from 'react';
import { sendFile } from '@/components/api/send-file';
import type { DraftView } from '@/lib/drafts/draft-view';

export interface Draft {
  /** Null until the whole file has arrived. */
  draft: DraftView | null;
  /** What the drop area shows. */
  file: { name: string; size: number } | null;
  sentBytes: number | null;
  error: string | undefined;
  send: (file: File) => Promise<void>;
}

/** Sends a chosen file to be held, so that it can be mapped, tried and submitted without being sent again. */
export function useDraft(initial: DraftView | null): Draft {
  const [state, setState] = useState<Omit<Draft, 'send'>>({
    draft: initial,
    file: initial && { name: initial.name, size: initial.sizeBytes },
    sentBytes: null,
    error: undefined,
  });
  const latest = useRef<File>(null);

  async function send(file: File): Promise<void> {
    latest.current = file;
    const show = (changes: Partial<Draft>): void => {
      if (latest.current === file)
        setState({ draft: null, file, sentBytes: null, error: undefined, ...changes });
    };
    show({ sentBytes: 0 });
    const { answer, failure } = await sendFile<DraftView>('/drafts', { name: file.name }, file, (sentBytes) =>
      show({ sentBytes }),
    );
    show({ draft: answer ?? null, error: failure?.message });
  }

  return { ...state, send };
}
