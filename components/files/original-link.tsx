import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import { apiUrl } from '@/components/api/call-api';
import { Badge } from '@/components/ui/badge';
import { ButtonLink } from '@/components/ui/button';

export function OriginalLink({ path, purged }: { path: string; purged: boolean }): ReactNode {
  if (purged) return <Badge>The original has been purged</Badge>;
  return (
    <ButtonLink href={apiUrl(`${path}/original`)} download icon={<Download />}>
      Download the original
    </ButtonLink>
  );
}
