import { clsx } from 'clsx';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from './link';

export function TextLink({ className, ...props }: ComponentProps<'a'> & { href: string }): ReactNode {
  const Anchor = props.download === undefined ? Link : 'a';
  return (
    <Anchor
      className={clsx(
        'rounded-xs font-medium text-accent underline decoration-accent/35 underline-offset-3 hover:decoration-accent',
        className,
      )}
      {...props}
    />
  );
}
