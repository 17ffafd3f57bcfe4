import { clsx } from 'clsx';
import type { ReactNode } from 'react';

const PLACEHOLDER_ROWS = 6;

export function Skeleton({ className }: { className: string }): ReactNode {
  return <div aria-hidden className={clsx('max-w-full animate-pulse rounded-sm bg-line', className)} />;
}

export function PageSkeleton(): ReactNode {
  return (
    <div role="status">
      <span className="sr-only">Loading</span>
      <Skeleton className="h-8 w-56" />
      <Skeleton className="mt-2 h-4 w-96" />
      <div className="mt-5 divide-y rounded-lg border bg-surface">
        {Array.from({ length: PLACEHOLDER_ROWS }, (_, row) => (
          <div key={row} className="flex gap-8 p-4">
            <Skeleton className="h-3 w-16" />
            <Skeleton className="h-3 w-1/3" />
            <Skeleton className="ml-auto h-3 w-20" />
          </div>
        ))}
      </div>
    </div>
  );
}
