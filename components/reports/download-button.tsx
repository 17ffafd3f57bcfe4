'use client';

import { Download } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { type ApiQuery, apiUrl } from '@/components/api/call-api';
import { downloadFile } from '@/components/api/download-file';
import { Button } from '@/components/ui/button';
import { useToast } from '@/components/ui/toaster';
import { FILE_FORMATS, type TableFormat } from '@/lib/formats/tabular/file-formats';

const BROKEN_OFF = 'The download did not finish. Check your connection, and try again.';

interface DownloadButtonProps {
  reportId: string;
  format: TableFormat;
  query: ApiQuery;
}

export function DownloadButton({ reportId, format, query }: DownloadButtonProps): ReactNode {
  const toast = useToast();
  const [pending, setPending] = useState(false);
  const { label } = FILE_FORMATS[format];

  async function download(): Promise<void> {
    setPending(true);
    const { failure } = await downloadFile(apiUrl(`/reports/${reportId}/content`, { ...query, format }));
    setPending(false);
    if (failure) toast(failure.code === 'unreachable' ? BROKEN_OFF : failure.message, 'danger');
  }

  return (
    <Button
      icon={<Download />}
      aria-label={`Download as ${label}`}
      pending={pending}
      onClick={() => void download()}
    >
      {label}
    </Button>
  );
}
