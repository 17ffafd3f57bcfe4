import { clsx } from 'clsx';
import type { ReactNode } from 'react';
import { type Tone, TONE_BACKGROUND, TONE_ICON, TONE_TEXT } from './tone';

interface NoticeProps {
  tone?: Tone;
  title?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone = 'info', title, action, children }: NoticeProps): ReactNode {
  const Icon = TONE_ICON[tone];
  return (
    <div
      role={tone === 'danger' ? 'alert' : 'status'}
      className={clsx(
        'flex gap-2.5 rounded-lg border border-current/15 px-3.5 py-3',
        TONE_BACKGROUND[tone],
        TONE_TEXT[tone],
      )}
    >
      <Icon className="mt-0.5" />
      <div className="flex min-w-0 grow flex-wrap items-center gap-x-4 gap-y-2">
        <div className="grow basis-64 space-y-0.5 self-start wrap-anywhere">
          {title && <p className="font-semibold">{title}</p>}
          {children && <div className="text-ink">{children}</div>}
        </div>
        {action && <div className="flex flex-wrap gap-2">{action}</div>}
      </div>
    </div>
  );
}
