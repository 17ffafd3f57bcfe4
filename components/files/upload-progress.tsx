import type { ReactNode } from 'react';
import { formatFileSize } from '@/components/ui/format-file-size';
import { ProgressBar } from '@/components/ui/progress-bar';

export function UploadProgress({
  file,
  sentBytes,
}: {
  file: { size: number } | null;
  sentBytes: number | null;
}): ReactNode {
  if (!file || sentBytes === null) return null;
  const detail = `${formatFileSize(sentBytes)} of ${formatFileSize(file.size)}`;
  return <ProgressBar label="Uploading" value={sentBytes} max={file.size} detail={detail} />;
}
