'use client';

import { clsx } from 'clsx';
import { ChevronDown } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { CONTROL_CLASSES } from './control-classes';
import { useFieldControl } from './field';

export function Select({ className, ...props }: ComponentProps<'select'>): ReactNode {
  return (
    <div className={clsx('relative', className)}>
      <select
        {...useFieldControl()}
        className={clsx(CONTROL_CLASSES, 'appearance-none truncate pr-8')}
        {...props}
      />
      <ChevronDown className="pointer-events-none absolute inset-y-0 right-2.5 my-auto text-muted" />
    </div>
  );
}
