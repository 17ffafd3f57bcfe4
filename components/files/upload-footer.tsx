import { Upload as UploadIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { messageBeyond } from '@/components/api/use-change';
import { Button } from '@/components/ui/button';
import { formatFileSize } from '@/components/ui/format-file-size';
import { Notice } from '@/components/ui/notice';
import { ProgressBar } from '@/components/ui/progress-bar';
import type { Upload } from './use-upload';

interface UploadFooterProps {
  upload: Upload;
  label: string;
  /** The form's fields, which show their own errors. */
  fieldNames: readonly string[];
}

/** The button that sends a file, which gives way to the upload's progress. */
export function UploadFooter({
  upload: { file, sentBytes, failure },
  label,
  fieldNames,
}: UploadFooterProps): ReactNode {
  if (file && sentBytes !== null) {
    const detail = `${formatFileSize(sentBytes)} of ${formatFileSize(file.size)}`;
    return <ProgressBar label="Uploading" value={sentBytes} max={file.size} detail={detail} />;
  }
  const message = messageBeyond(fieldNames, failure);
  return (
    <>
      {message && <Notice tone="danger">{message}</Notice>}
      <Button type="submit" variant="primary" icon={<UploadIcon />} className="justify-self-start">
        {label}
      </Button>
    </>
  );
}
