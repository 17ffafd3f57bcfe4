import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import type { Route } from '@/lib/api/reference/list-sections';

export function RouteLine({ method, path, isEvent }: Route): ReactNode {
  return (
    <span className="flex min-w-0 items-start gap-2">
      <span className="w-15 shrink-0">
        <Badge tone={method === 'GET' ? 'neutral' : 'info'}>{isEvent ? 'Event' : method}</Badge>
      </span>
      <code className="text-sm wrap-anywhere">{path}</code>
    </span>
  );
}
