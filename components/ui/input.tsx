'use client';

import { clsx } from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import { CONTROL_CLASSES } from './control-classes';
import { useFieldControl } from './field';

export function Input({ className, ...props }: ComponentProps<'input'>): ReactNode {
  return <input {...useFieldControl()} className={clsx(CONTROL_CLASSES, className)} {...props} />;
}
