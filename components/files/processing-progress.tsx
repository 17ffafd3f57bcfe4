'use client';

import { useRouter } from 'next/navigation';
import { type ReactNode, useEffect, useState } from 'react';
import { callApi } from '@/components/api/call-api';
import type { Progress } from '@/lib/files/file-progress';
import { ProgressCard } from './progress-card';

const POLL_MILLISECONDS = 400;

interface Standing {
  progress: Progress;
  readingCount?: number;
}

interface ProcessingProgressProps extends Standing {
  /** The file's route in the API. */
  path: string;
  sizeBytes: number;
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
  const [standing, setStanding] = useState<Standing>(initial);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    let watching = true;
    async function poll(): Promise<void> {
      const { answer } = await callApi<Standing | { progress: null }>('GET', path);
      if (!watching) return;
      if (answer?.progress === null) {
        router.refresh();
        return;
      }
      if (answer) setStanding({ progress: answer.progress, readingCount: answer.readingCount });
      timer = setTimeout(() => void poll(), POLL_MILLISECONDS);
    }
    void poll();
    return () => {
      watching = false;
      clearTimeout(timer);
    };
  }, [path, router]);

  return (
    <ProgressCard {...standing} sizeBytes={sizeBytes} applying={applying}>
      You can leave this page. The work goes on, and the result will be in the log.
    </ProgressCard>
  );
}
