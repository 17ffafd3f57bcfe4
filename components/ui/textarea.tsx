'use client';

import { clsx } from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import { CONTROL_CLASSES } from './control-classes';
import { useFieldControl } from './field';

export function Textarea({ className, ...props }: ComponentProps<'textarea'>): ReactNode {
  return (
    <textarea
      {...useFieldControl()}
      rows={3}
      className={clsx(CONTROL_CLASSES, 'py-2', className)}
      {...props}
    />
  );
}
