import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { type Tone, TONE_BACKGROUND, TONE_TEXT } from './tone';

interface BadgeProps {
  tone?: Tone;
  icon?: ReactNode;
  children: ReactNode;
}

export function Badge({ tone = 'neutral', icon, children }: BadgeProps): ReactNode {
  return (
    <span
      className={clsx(
        'inline-flex h-5 items-center gap-1 rounded-sm px-1.5 align-top text-xs font-medium tracking-normal whitespace-nowrap [&>svg]:size-3',
        TONE_BACKGROUND[tone],
        TONE_TEXT[tone],
      )}
    >
      {icon}
      {children}
    </span>
  );
}
