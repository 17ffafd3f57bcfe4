import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { apiUrl } from '@/components/api/call-api';
import { ButtonLink } from '@/components/ui/button';

export function OriginalLink({ path }: { path: string }): ReactNode {
  return (
    <ButtonLink href={apiUrl(`${path}/original`)} download icon={<Download />}>
      Download the original
    </ButtonLink>
  );
}
