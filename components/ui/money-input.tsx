import { clsx } from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import { Input } from './input';

/** A text input, because a number input refuses `$1,250.00`. Read its value with `parseDollars`. */
export function MoneyInput({ className, ...props }: Omit<ComponentProps<'input'>, 'type'>): ReactNode {
  return (
    <div className={clsx('relative', className)}>
      <span
        aria-hidden
        className="pointer-events-none absolute inset-y-0 left-2.5 flex items-center text-muted"
      >
        $
      </span>
      <Input inputMode="decimal" autoComplete="off" className="pl-6 tabular-nums" {...props} />
    </div>
  );
}
