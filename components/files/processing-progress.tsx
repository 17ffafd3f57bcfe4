'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import { Card } from '@/components/ui/card';
import { ProgressBar } from '@/components/ui/progress-bar';
import { countOf } from '@/lib/core/text';
import type { Progress } from '@/lib/files/file-progress';

const POLL_MILLISECONDS = 400;

interface ProcessingProgressProps {
  /** The file's route in the API. */
  path: string;
  sizeBytes: number;
  progress: Progress;
  /** Names the last phase: "Matching". */
  applying: string;
}

/** Shows how far the worker has come, and draws the page again when the file has its result. */
export function ProcessingProgress({
  path,
  sizeBytes,
  applying,
  ...initial
}: ProcessingProgressProps): ReactNode {
  const router = useRouter();
  const [{ phase, bytesRead, rowsRead }, setProgress] = useState(initial.progress);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    let watching = true;
    async function poll(): Promise<void> {
      const { answer } = await callApi<{ progress: Progress | null }>('GET', path);
      if (!watching) return;
      if (answer?.progress === null) return router.refresh();
      if (answer) setProgress(answer.progress);
      timer = setTimeout(() => void poll(), POLL_MILLISECONDS);
    }
    void poll();
    return () => {
      watching = false;
      clearTimeout(timer);
    };
  }, [path, router]);

  const rows = countOf(rowsRead, 'row');
  return (
    <Card>
      {phase === 'queued' && <ProgressBar label="Received, and waiting its turn" />}
      {phase === 'reading' && <ProgressBar label="Reading" value={bytesRead} max={sizeBytes} detail={rows} />}
      {phase === 'applying' && <ProgressBar label={applying} detail={rows} />}
      <p className="mt-3 text-sm text-muted">
        You can leave this page. The work goes on, and the result will be in the log.
      </p>
    </Card>
  );
}
