import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { ProgressBar } from '@/components/ui/progress-bar';
import { countOf } from '@/lib/core/text';
import type { Progress } from '@/lib/files/file-progress';

interface ProgressCardProps {
  progress: Progress;
  sizeBytes: number;
  /** Names the last phase: "Matching". */
  applying: string;
  /** A presentment file's payees that are still to be read. */
  readingCount?: number;
  children?: ReactNode;
}

export function ProgressCard({
  progress: { phase, bytesRead, rowsRead },
  sizeBytes,
  applying,
  readingCount = 0,
  children,
}: ProgressCardProps): ReactNode {
  const rows = countOf(rowsRead, 'row');
  return (
    <Card>
      {phase === 'queued' && <ProgressBar label="Received, and waiting its turn" />}
      {phase === 'reading' && <ProgressBar label="Reading" value={bytesRead} max={sizeBytes} detail={rows} />}
      {phase === 'applying' && <ProgressBar label={applying} detail={rows} />}
      {phase === 'payees' && (
        <ProgressBar label="Reading payees" detail={`${countOf(readingCount, 'check')} to go`} />
      )}
      {children && <p className="mt-3 text-sm text-muted">{children}</p>}
    </Card>
  );
}
