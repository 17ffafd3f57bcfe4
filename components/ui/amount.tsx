import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { type Cents, formatDollars } from '@/lib/core/money';
import { Blank } from './blank';

export function Amount({ cents, className }: { cents: Cents | null; className?: string }): ReactNode {
  if (cents === null) return <Blank />;
  return <span className={clsx('whitespace-nowrap tabular-nums', className)}>{formatDollars(cents)}</span>;
}
