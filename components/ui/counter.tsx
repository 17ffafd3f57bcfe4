import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { formatCount } from '@/lib/core/text';

export function Counter({ count, emphasized }: { count: number; emphasized: boolean }): ReactNode {
  return (
    <span
      className={clsx(
        'min-w-5 rounded-full px-1.5 text-center text-xs/5 font-medium tabular-nums',
        emphasized ? 'bg-accent text-on-accent' : 'bg-neutral-soft text-neutral',
      )}
    >
      {formatCount(count)}
    </span>
  );
}
